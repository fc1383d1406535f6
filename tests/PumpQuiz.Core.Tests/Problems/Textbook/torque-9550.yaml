# key: T = 98.7931 N m
# error: T[N·m] = 9550 * P[kW] / N[rpm]
# mend: 'T = 9550 * P / N' becomes 'T[N·m] = 9550 * P[kW] / N[rpm]'
title: Motor torque
given:
  P: 15 kW
  N: 1450 rpm
text: 'A motor gives {{ P }} at {{ N }}.'
steps:
  - Torque: T = 9550 * P / N
ask:
  T: { unit: 'N m' }
