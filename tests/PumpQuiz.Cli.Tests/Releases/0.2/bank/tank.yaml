title: A tank
tags: [sample]
given:
  a: 1.1 to 9.9 m step 0.1
  b: 1.1 to 9.9 m step 0.1
  h: 1.1 to 9.9 m step 0.1
text: A tank is {{ a }} long, {{ b }} wide and {{ h }} deep.
steps:
  - Floor area: A = a * b
  - Volume: V = A * h
ask:
  A: { unit: m2, marks: 1 }
  V: { unit: m3, marks: 3 }
