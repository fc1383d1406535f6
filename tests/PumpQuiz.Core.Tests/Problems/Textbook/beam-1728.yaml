# key: delta = 0.496552 in
# error: Leave out the 1728:
# mend: ' * 1728' becomes ''
title: Deflection of a steel beam
units: US
given:
  w: 800 lbf/ft
  L: 20 ft
  E: 29000000 psi
  I: 200 in4
text: 'A beam of {{ L }}, with E = {{ E }} and I = {{ I }}, carries {{ w }}.'
steps:
  - Deflection: delta = 5 * w * L^4 * 1728 / (384 * E * I)
ask:
  delta: { unit: 'in' }
