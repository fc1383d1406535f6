# key: V = 24.6158 L
title: Volume of a gas
given:
  m: 64 g
  M: 32 g/mol
  T: 300 K
  p: 2 atm
  R: 8.314 J/(mol K)
text: 'Oxygen ({{ M }}) of mass {{ m }} is at {{ T }} and {{ p }}; R = {{ R }}.'
steps:
  - Amount: n = m / M
  - Volume: p * V = n * R * T
ask:
  V: { unit: 'L' }
