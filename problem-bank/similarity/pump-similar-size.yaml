title: Head and size of a similar pump
tags: [pumps, similarity, specific-speed]
level: 2
given:
  N1: [960, 1000, 1200, 1450 rpm]
  H1: 14 to 40 m step 0.5
  shape: 18 to 40 step 1
  Q1: { formula: '(shape * H1[m]^(3/4) / N1[rpm])^2 * 1 m3/s', unit: L/s, figures: 2 }
  D1: { formula: 'sqrt(2 * g * H1) * 60 s / (pi * N1[rpm])', unit: m, step: 0.01 }
  N2: [960, 1000, 1200, 1450 rpm]
  flow_ratio: [0.4, 0.5, 0.6, 0.7, 1.5, 1.8, 2, 2.5]
  Q2: { formula: flow_ratio * Q1, unit: L/s, figures: 2 }
text: |
  A pump with an impeller {{ D1 }} in diameter delivers {{ Q1 }} against a head of {{ H1 }} at {{ N1 }}. A geometrically
  similar pump is to deliver {{ Q2 }} at {{ N2 }}, working at the corresponding point of its characteristic.
steps:
  - Head of the second pump: H2 = H1 * (N2 / N1)^(4/3) * (Q2 / Q1)^(2/3)
    note: At corresponding points similar pumps have the same specific speed, $N\sqrt{Q}/H^{3/4}$.
  - Diameter of the second pump: D2 = D1 * (N1 / N2) * sqrt(H2 / H1)
    note: They also have the same $H/(ND)^2$. As a check, $Q/(ND^3)$ is the same for both.
require:
  - 8 m < H2 < 80 m
ask:
  H2: { unit: m, marks: 2, prompt: the head of the second pump }
  D2: { unit: mm, marks: 2, prompt: the diameter of its impeller }
hints:
  - Specific speed does not contain the diameter, so it gives the head first.
mistakes:
  - with: H2 = H1 * (Q2 / Q1)^2
    say: That holds for one pump at two speeds. Here the size changes too.
  - with: D2 = D1 * (N1 / N2) * H2 / H1
    say: Head goes with the square of $ND$, so take the root of the ratio of heads.
examples:
  - given: { N1: 1000 rpm, D1: 0.3 m, Q1: 20 L/s, H1: 15 m, N2: 1000 rpm, Q2: 10 L/s }
    answers: { H2: 9.449408 m, D2: 238.1102 mm }
