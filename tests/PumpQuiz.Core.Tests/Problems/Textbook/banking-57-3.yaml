# key: theta = 15.2073 deg
# error: Leave out the 57.3:
# mend: '57.3 * ' becomes ''
title: Banked curve
given:
  v: 20 m/s
  r: 150 m
text: 'A curve of {{ r }} is banked for {{ v }}.'
steps:
  - Angle: theta = 57.3 * atan(v^2 / (r * g))
ask:
  theta: { unit: 'deg' }
