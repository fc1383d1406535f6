# key: m = 70.1188 kg
# error: Leave the conversion out
# mend: ' + 273' becomes ''
title: Mass of air in a room
given:
  p: 100 kPa
  V: 60 m3
  t: 25 °C
  R: 287 J/(kg K)
text: 'A room of {{ V }} holds air at {{ p }} and {{ t }}; R = {{ R }}.'
steps:
  - Absolute temperature: T = t + 273
  - Mass: p * V = m * R * T
ask:
  m: { unit: 'kg' }
