# key: KE = 1243.24 ft lbf
# error: Leave out the 32.2:
# mend: '(2 * 32.2)' becomes '2'
title: Kinetic energy in English units
units: US
given:
  m: 50 lb
  V: 40 ft/s
text: 'A mass of {{ m }} moves at {{ V }}.'
steps:
  - Kinetic energy: KE = m * V^2 / (2 * 32.2)
ask:
  KE: { unit: 'ft lbf' }
