# key: omega = 3.50179 rad/s
# key: T = 1.79428 s
# key: f = 0.557326 Hz
title: Frequency of a pendulum
given:
  L: 0.8 m
text: 'A pendulum is {{ L }} long.'
steps:
  - Angular frequency: omega = sqrt(g / L)
  - Period: T = 2 * pi / omega
  - Frequency: f = 1 / T
ask:
  omega: { unit: 'rad/s' }
  T: { unit: 's' }
  f: { unit: 'Hz' }
