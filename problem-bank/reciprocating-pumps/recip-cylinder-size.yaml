title: Bore and stroke for a duty
tags: [pumps, reciprocating, design, slip]
level: 2
given:
  Q: 4 to 35 L/s step 0.5
  N: 35 to 75 rpm step 1
  k: 1.2 to 2 step 0.1
  slip: 4 to 9 % step 0.5
text: |
  A double-acting pump is to deliver {{ Q }} at {{ N }}. Its stroke will be {{ k }} times its bore, and the slip is
  expected to be {{ slip }} of the theoretical discharge. Neglect the piston rod.
steps:
  - Theoretical discharge: Q = (1 - slip) * Qth
    note: The piston must sweep more than is wanted, to allow for what slips back.
  - Volume swept in one stroke: Qth = 2 * Vs * N[rpm] / 60 s
  - Bore: Vs = pi * k * D^3 / 4
    note: The swept volume is $\pi D^2 L/4$, with $L = kD$.
  - Stroke: L = k * D
  - Mean piston speed: Vp = 2 * L * N[rpm] / 60 s
    also: Vp = Qth / area(D)
    note: The piston travels two strokes in each revolution. Designers keep this speed low to limit wear and acceleration heads.
ask:
  D: { unit: mm, marks: 3 }
  L: { unit: mm, marks: 1 }
  Vp: { unit: m/s, marks: 1 }
symbols:
  Vp: u_p
mistakes:
  - with: Qth = (1 - slip) * Q
    say: The theoretical discharge is larger than the actual one, so divide by one less the slip.
  - with: Qth = Vs * N[rpm] / 60 s
    for: Vs
    say: A double-acting pump delivers twice in each revolution.
  - with: Vp = L * N[rpm] / 60 s
    say: The piston goes out and back in each revolution.
hints:
  - Write the theoretical discharge in terms of the bore alone.
examples:
  - given: { Q: 15 L/s, N: 50 rpm, k: 1.6, slip: 5 % }
    answers: { D: 196.0814 mm, L: 313.7302 mm, Vp: 0.5228837 m/s }
