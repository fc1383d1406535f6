title: Affinity laws for a change of speed
tags: [pumps, similarity, affinity-laws]
level: 1
given:
  N1: [960, 1160, 1450, 1750 rpm]
  change: [0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 1.1, 1.15, 1.2]
  N2: { formula: change * N1, unit: rpm, step: 10 }
  Q1: 40 to 180 L/s step 2
  H1: 14 to 45 m step 0.5
  share: 0.68 to 0.82 step 0.02
  P1: { formula: 'water_power(Q1, H1) / share', unit: kW }
text: |
  At {{ N1 }} and its best efficiency, a pump delivers {{ Q1 }} against a head of {{ H1 }} and takes {{ P1 }} at its
  shaft. A variable-speed drive now runs it at {{ N2 }}, again at its best efficiency, which is unchanged.
steps:
  - Discharge: Q2 = Q1 * (N2 / N1)
    note: The velocity triangles keep their shape, so every velocity goes with the speed.
  - Head: H2 = H1 * (N2 / N1)^2
    note: Head is a product of two velocities.
  - Shaft power: P2 = P1 * (N2 / N1)^3
    note: Power goes with discharge times head.
require:
  - 16 < specific_speed(N1, Q1, H1) < 80
ask:
  Q2: { unit: L/s, prompt: the new discharge }
  H2: { unit: m, prompt: the new head }
  P2: { unit: kW, prompt: the new shaft power }
hints:
  - Each quantity goes with a different power of the ratio of speeds.
mistakes:
  - with: H2 = H1 * N2 / N1
    say: Head goes with the square of the speed.
  - with: P2 = P1 * (N2 / N1)^2
    say: Discharge and head both change, so power goes with the cube of the speed.
examples:
  - given: { N1: 1450 rpm, N2: 1180 rpm, Q1: 60 L/s, H1: 32 m, P1: 25 kW }
    answers: { Q2: 48.82759 L/s, H2: 21.19229 m, P2: 13.47355 kW }
