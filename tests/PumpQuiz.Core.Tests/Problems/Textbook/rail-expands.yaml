# key: dL = 12 mm
title: Expansion of a rail
given:
  L: 25 m
  alpha: 12e-6 1/°C
  dT: 40 °C
text: 'A rail of {{ L }}, with α = {{ alpha }}, warms by {{ dT }}.'
steps:
  - Growth: dL = alpha * L * dT
ask:
  dL: { unit: 'mm' }
