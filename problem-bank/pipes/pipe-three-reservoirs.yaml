title: Three reservoirs joined by three pipes
tags: [pipes, networks]
level: 3
given:
  z1: 55 to 95 m step 1
  z2: 22 to 38 m step 1
  z3: 5 to 18 m step 1
  L1: 600 to 1500 m step 50
  L2: 500 to 1200 m step 50
  L3: 800 to 1800 m step 50
  d1: 250, 300 or 350 mm
  d2: 150, 200 or 250 mm
  d3: 150 or 200 mm
  f: 0.016 to 0.026 step 0.001
text: |
  Reservoir 1, with its surface at {{ z1 }}, feeds reservoirs 2 and 3, at {{ z2 }} and {{ z3 }}. A pipe runs from each to
  one junction. Pipe 1 is {{ L1 }} long and {{ d1 }} in bore, pipe 2 is {{ L2 }} and {{ d2 }}, and pipe 3 is {{ L3 }} and
  {{ d3 }}. Each has a Darcy friction factor of {{ f }} (the loss is $fL/d$ velocity heads). Neglect other losses.
steps:
  - Resistance of pipe 1: k1 = 8 * f * L1 / (pi^2 * g * d1^5)
    note: A pipe loses $(fL/d)V^2/2g$, which is $kQ^2$ with $V = 4Q/(\pi d^2)$.
  - Resistance of pipe 2: k2 = 8 * f * L2 / (pi^2 * g * d2^5)
  - Resistance of pipe 3: k3 = 8 * f * L3 / (pi^2 * g * d3^5)
  - Head at the junction: Hj = z1 - k1 * Q1^2
  - Flow to reservoir 2: Q2 = sqrt((Hj - z2) / k2)
  - Flow to reservoir 3: Q3 = sqrt((Hj - z3) / k3)
  - Continuity at the junction: Q1 = Q2 + Q3
    note: Guess $Q_1$, find the junction's head and the other two flows from it, and correct the guess until they balance.
bounds:
  Q1: 0 to 1000 L/s
require:
  - Hj > z2 + 8 m
  - Hj < z1 - 8 m
ask:
  Q1: { unit: L/s, marks: 2, prompt: the discharge in pipe 1 }
  Q2: { unit: L/s, marks: 1, prompt: the discharge in pipe 2 }
  Q3: { unit: L/s, marks: 1, prompt: the discharge in pipe 3 }
  Hj: { unit: m, marks: 2, prompt: 'the head at the junction, above the datum of the levels' }
hints:
  - Write the loss in each pipe as $kQ^2$.
  - The three pipes share one head at the junction, and what flows in flows out.
mistakes:
  - with:
      - k1 = 32 * f * L1 / (pi^2 * g * d1^5)
      - k2 = 32 * f * L2 / (pi^2 * g * d2^5)
      - k3 = 32 * f * L3 / (pi^2 * g * d3^5)
    say: That is $4fL/d$, which goes with Fanning's factor. This is Darcy's.
examples:
  - given: { z1: 60 m, z2: 30 m, z3: 15 m, L1: 1000 m, L2: 800 m, L3: 1200 m, d1: 300 mm, d2: 200 mm, d3: 200 mm, f: 0.02 }
    answers: { Q1: 136.817 L/s, Q2: 64.65495 L/s, Q3: 72.16205 L/s, Hj: 47.2701 m }
