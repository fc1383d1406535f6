title: Emptying a tank
given:
  A: 101 to 997 m2 step 1
  h: 2.1 to 9.7 m step 0.1
  t: 23 to 89 min step 1
text: A tank of {{ A }} holds water {{ h }} deep. A pump empties it in {{ t }}.
steps:
  - Volume: V = A * h
  - Discharge: Q = V / t
ask:
  V: { unit: m3, marks: 1 }
  Q: { unit: m3/s, marks: 2 }
hints:
  - Find the volume first.
mistakes:
  - with: V = A * h / 3
    say: The tank is not a cone.
