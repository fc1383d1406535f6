title: Head and power of a multistage pump
tags: [pumps, multistage, velocity-triangles, power]
level: 2
given:
  n: 3 to 8 step 1
  N: [1160, 1450, 1480, 1750 rpm]
  D2: 280 to 420 mm step 10
  B2: 16 to 30 mm step 1
  flow_ratio: 0.09 to 0.13 step 0.01
  Q: { formula: 'flow_ratio * rim_speed(D2, N) * pi * D2 * B2', unit: L/s, step: 1 }
  phi: 22 to 35 deg step 1
  eta_man: 76 to 86 % step 1
  other_losses: 0.9 to 0.94 step 0.01
  eta_o: { formula: other_losses * eta_man, unit: '%', step: 1 }
text: |
  A mine pump has {{ n }} identical impellers in series on one shaft, and delivers {{ Q }} of water at {{ N }}. At outlet
  each impeller is {{ D2 }} in diameter and {{ B2 }} wide, with vanes curved back at {{ phi }} to the tangent. Water
  enters each one radially. The manometric efficiency is {{ eta_man }} and the overall efficiency {{ eta_o }}. Neglect
  the thickness of the vanes, and take the flow through each impeller to equal the delivery.
steps:
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Velocity of flow at outlet: Q = pi * D2 * B2 * Vf2
    note: The whole discharge passes through every impeller in turn.
  - Whirl at outlet: Vw2 = u2 - Vf2 / tan(phi)
  - Head of one stage: Hm = eta_man * Vw2 * u2 / g
  - Head of the pump: H = n * Hm
  - Shaft power: P = water_power(Q, H) / eta_o
    note: The overall efficiency includes the manometric efficiency, which is not applied again.
require:
  - u2 < 30 m/s
ask:
  Hm: { unit: m, marks: 3, prompt: the manometric head of one stage }
  H: { unit: m, marks: 1, prompt: the manometric head of the whole pump }
  P: { unit: kW, marks: 1, prompt: the power needed at the shaft }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vw: Vw2, Vf: Vf2, vane: phi }
    show: solution
hints:
  - Treat one stage as a pump by itself, then add the heads.
mistakes:
  - with: Vf2 = Q / (n * pi * D2 * B2)
    say: Stages in series do not share the discharge. Each passes all of it.
  - with: Hm = Vw2 * u2 / g
    say: That is the Euler head. The manometric head is less, by the manometric efficiency.
  - with: P = water_power(Q, Hm) / eta_o
    say: The shaft drives all the stages, so use the head of the whole pump.
examples:
  - given: { n: 4, N: 1450 rpm, D2: 350 mm, B2: 20 mm, Q: 55 L/s, phi: 30 deg, eta_man: 80 %, eta_o: 74 % }
    answers: { Hm: 48.19538 m, H: 192.7815 m, P: 140.5612 kW }
