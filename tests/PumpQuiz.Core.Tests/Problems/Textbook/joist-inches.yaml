# key: sigma = 648 psi
title: Stress in a joist
units: US
given:
  w: 100 lbf/ft
  L: 12 ft
  b: 2 in
  h: 10 in
text: 'A joist {{ b }} by {{ h }} spans {{ L }} under {{ w }}.'
steps:
  - Moment: M = w * L^2 / 8
  - Second moment: I = b * h^3 / 12
  - Stress: sigma = M * (h / 2) / I
ask:
  sigma: { unit: 'psi' }
