# key: Q = 1 m3/s
# error: Leave out the 360:
# mend: ' / 360' becomes ''
title: Peak runoff
given:
  C: 0.6
  i: 50 mm/h
  A: 12 ha
text: 'Rain of {{ i }} falls on {{ A }} with a runoff coefficient of {{ C }}.'
steps:
  - Peak flow: Q = C * i * A / 360
ask:
  Q: { unit: 'm3/s' }
