# key: S = 4.5 in3
# error: Leave out the 12:
# mend: '12 * M' becomes 'M'
title: Section modulus
units: US
given:
  M: 9000 lbf ft
  Fb: 24000 psi
text: 'A beam carries {{ M }} at a stress of {{ Fb }}.'
steps:
  - Section modulus: S = 12 * M / Fb
ask:
  S: { unit: 'in3' }
