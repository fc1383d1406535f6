# key: V = 4.74938 ft/s
title: Flow in a channel
units: US
given:
  n: 0.013
  R: 1.5 ft
  S: 0.001
text: 'A channel has n = {{ n }}, a hydraulic radius of {{ R }} and a slope of {{ S }}.'
steps:
  - Velocity: V[ft/s] = 1.49 / n * R[ft]^(2/3) * sqrt(S)
ask:
  V: { unit: 'ft/s' }
