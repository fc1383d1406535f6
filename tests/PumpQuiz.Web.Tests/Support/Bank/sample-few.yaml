title: A square of few sizes
given:
  a: [11, 13, 17, 19 m]
text: A square has sides of {{ a }}.
steps:
  - Area: A = a^2
ask:
  A: { unit: m2 }
