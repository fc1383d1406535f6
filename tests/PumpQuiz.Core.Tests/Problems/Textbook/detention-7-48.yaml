# key: t = 119.688 min
# error: Leave out the 7.48:
# mend: '7.48 * ' becomes ''
title: Detention time
units: US
given:
  V: 12000 ft3
  Q: 750 gpm
text: 'A tank of {{ V }} takes {{ Q }}.'
steps:
  - Volume in gallons: Vg = 7.48 * V
  - Detention time: t = Vg / Q
ask:
  t: { unit: 'min' }
