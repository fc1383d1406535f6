title: Angle of a plate from the way a jet divides
tags: [jets, fixed-plate, momentum]
level: 2
given:
  d: 30 to 80 mm step 1
  speed: 10 to 30 m/s step 0.5
  share: 0.66 to 0.9 step 0.01
  Q1: { formula: share * area(d) * speed, unit: L/s, step: 0.1 }
  Q2: { formula: (1 - share) * area(d) * speed, unit: L/s, step: 0.1 }
text: |
  A jet of water {{ d }} in diameter strikes a smooth fixed flat plate obliquely. Side walls make it divide into just two
  streams, which run along the plate in opposite directions at the speed of the jet. They carry {{ Q1 }} and {{ Q2 }}.
  Neglect the weight of the water.
steps:
  - Discharge of the jet: Q = Q1 + Q2
    unit: L/s
  - Velocity of the jet: V = Q / area(d)
  - Angle between jet and plate: Q * cos(theta) = Q1 - Q2
    note: A smooth plate exerts no force along itself, so the momentum in that direction is kept. The common factor $\rho V$ cancels.
  - Force on the plate: Fn = rho * Q * V * sin(theta)
ask:
  V: { unit: m/s, marks: 1 }
  theta: { unit: deg, marks: 2, prompt: the acute angle between the jet and the surface of the plate }
  Fn: { unit: N, marks: 2 }
figures:
  - { kind: jet, target: plate, V: V, d: d, angle: theta, Fn: Fn }
mistakes:
  - with: sin(theta) = (Q1 - Q2) / Q
    say: That gives the angle from the normal. The jet's velocity along the plate is $V\cos\theta$.
  - with: cos(theta) = Q1 / Q
    say: The smaller stream carries momentum the opposite way, and must be subtracted.
  - with: Fn = rho * Q * V
    say: The plate destroys only the part of the velocity that is normal to it.
hints:
  - Write continuity, and then the momentum equation along the plate.
examples:
  - given: { d: 50 mm, Q1: 30 L/s, Q2: 10 L/s }
    answers: { V: 20.37183 m/s, theta: 60 deg, Fn: 705.701 N }
