given:
  d: 0.1 m
text: A statement.
steps:
  - Velocity: V = Q / d^2
#             ^ no later equation settles Q
bounds:
  Q: 0 to 1 m3/s
ask:
  V: { unit: m/s }
