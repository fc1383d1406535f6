title: Performance of a larger pump of the same family
tags: [pumps, similarity, power]
level: 2
given:
  D1: 300 to 500 mm step 10
  N1: [960, 1160, 1450 rpm]
  head_number: 0.4 to 0.5 step 0.01
  H1: { formula: 'head_number * rim_speed(D1, N1)^2 / g', unit: m, step: 1 }
  shape: 30 to 60 step 2
  Q1: { formula: '(shape * H1[m]^(3/4) / N1[rpm])^2 * 1 m3/s', unit: m3/s, figures: 2 }
  eta_o: 76 to 86 % step 1
  scale: 1.3 to 2 step 0.1
  D2: { formula: scale * D1, unit: mm, step: 50 }
  slowing: 0.55 to 0.85 step 0.05
  N2: { formula: slowing * N1, unit: rpm, step: 10 }
text: |
  A pump with a {{ D1 }} impeller delivers {{ Q1 }} of water against a head of {{ H1 }} at {{ N1 }}, with an overall
  efficiency of {{ eta_o }}. A geometrically similar pump has a {{ D2 }} impeller and runs at {{ N2 }}, at the
  corresponding point of its characteristic and with the same efficiency.
steps:
  - Shaft power of the first pump: P1 = water_power(Q1, H1) / eta_o
  - Discharge of the second: Q2 = Q1 * (N2 / N1) * (D2 / D1)^3
    note: Velocities go with $ND$ and areas with $D^2$.
  - Head of the second: H2 = H1 * (N2 / N1)^2 * (D2 / D1)^2
    also: H2 = H1 * (N2 / N1)^(4/3) * (Q2 / Q1)^(2/3)
    note: Head goes with the square of velocity.
  - Shaft power of the second: P2 = P1 * (N2 / N1)^3 * (D2 / D1)^5
    also: P2 = water_power(Q2, H2) / eta_o
    note: Power goes with discharge times head.
require:
  - H2 < 100 m
ask:
  P1: { unit: kW, marks: 1, prompt: the shaft power of the first pump }
  Q2: { unit: m3/s, marks: 1, prompt: the discharge of the second pump }
  H2: { unit: m, marks: 1, prompt: the head of the second pump }
  P2: { unit: kW, marks: 2, prompt: the shaft power of the second pump }
hints:
  - At corresponding points $Q/(ND^3)$ and $H/(ND)^2$ are the same for both pumps.
mistakes:
  - with: Q2 = Q1 * (N2 / N1) * (D2 / D1)^2
    say: The area grows with $D^2$ and the velocity with $D$ as well, so discharge goes with $D^3$.
  - with: P2 = P1 * (N2 / N1)^3 * (D2 / D1)^3
    say: When every dimension is scaled, power goes with $N^3 D^5$.
  - with: P1 = water_power(Q1, H1) * eta_o
    say: The shaft supplies more power than the water gains, so divide by the efficiency.
examples:
  - given: { D1: 500 mm, Q1: 3.2 m3/s, H1: 25 m, N1: 1450 rpm, eta_o: 82 %, D2: 800 mm, N2: 1200 rpm }
    answers: { P1: 957.0732 kW, Q2: 10.84734 m3/s, H2: 43.83353 m, P2: 5688.33 kW }
