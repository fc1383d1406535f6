# key: s = 45.5075 m
# error: Leave out the 3.6:
# mend: ' / 3.6' becomes ''
title: Braking distance
given:
  v: 90 km/h
  mu: 0.7
text: 'A car at {{ v }} brakes with friction {{ mu }}.'
steps:
  - Speed: u = v / 3.6
  - Distance: s = u^2 / (2 * mu * g)
ask:
  s: { unit: 'm' }
