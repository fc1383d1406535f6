# key: P = 228.484 hp
# error: P[hp] = T[lbf·ft] * N[rpm] / 5252
# mend: 'P = T * N / 5252' becomes 'P[hp] = T[lbf·ft] * N[rpm] / 5252'
title: Engine power
units: US
given:
  T: 300 lbf ft
  N: 4000 rpm
text: 'An engine gives {{ T }} at {{ N }}.'
steps:
  - Power: P = T * N / 5252
ask:
  P: { unit: 'hp' }
