# key: phi = 53.1301 deg
title: Phase of a coil
given:
  R: 30 ohm
  X: 40 ohm
text: 'A coil has {{ R }} and a reactance of {{ X }}.'
steps:
  - Phase angle: phi[deg] = atan(X / R)
ask:
  phi: { unit: 'deg' }
