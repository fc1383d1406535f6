# key: omega = 314.159 rad/s
# key: X = 62.8319 ohm
title: Reactance of a coil
given:
  f: 50 Hz
  L: 0.2 H
text: 'A coil of {{ L }} is fed at {{ f }}.'
steps:
  - Angular frequency: omega = 2 * pi * f
  - Reactance: X = omega * L
ask:
  omega: { unit: 'rad/s' }
  X: { unit: 'ohm' }
