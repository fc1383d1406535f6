title: Unit quantities and a change of head
tags: [turbines, unit-quantities, similarity]
level: 1
given:
  H1: 40 to 180 m step 1
  N1: 250, 300, 375 or 500 rpm
  shape: 130 to 240 step 5
  P1: { formula: '(shape * H1[m]^(5/4) / N1[rpm])^2 * 1 kW', unit: kW, figures: 2 }
  efficiency: 0.86 to 0.92 step 0.01
  Q1: { formula: P1 / (efficiency * rho * g * H1), unit: m3/s }
  change: [0.72, 0.76, 0.8, 0.84, 0.88, 1.12, 1.16, 1.2]
  H2: { formula: change * H1, unit: m, step: 1 }
text: |
  Under a net head of {{ H1 }}, a turbine runs at {{ N1 }}, passes {{ Q1 }} and gives {{ P1 }}. Its unit quantities are
  the values that these would take under a head of 1 m, with the same gate opening and similar velocity triangles.
  The turbine is then run in the same way under a head of {{ H2 }}.
steps:
  - Unit speed: Nu = N1[rpm] / sqrt(H1[m])
    note: Every velocity in the machine goes with $\sqrt{H}$, and so do the speed and the discharge.
  - Unit discharge: Qu = Q1[m3/s] / sqrt(H1[m])
  - Unit power: Pu = P1[kW] / H1[m]^(3/2)
    note: Power goes with discharge times head.
  - Speed under the new head: N2[rpm] = Nu * sqrt(H2[m])
  - Power under the new head: P2[kW] = Pu * H2[m]^(3/2)
require:
  - 1500 kW < P1 < 80000 kW
ask:
  Nu: { marks: 1, prompt: 'the unit speed, with speed in rpm and head in m' }
  Qu: { marks: 1, prompt: 'the unit discharge, with discharge in m³/s' }
  Pu: { marks: 1, prompt: 'the unit power, with power in kW' }
  N2: { unit: rpm, marks: 1 }
  P2: { unit: kW, marks: 1 }
symbols:
  Nu: N_u
mistakes:
  - with: ['Pu = P1[kW] / H1[m]', 'P2[kW] = Pu * H2[m]']
    say: The discharge changes with the head too, so power goes with $H^{3/2}$.
  - with: ['Nu = N1[rpm] / H1[m]', 'N2[rpm] = Nu * H2[m]']
    say: Velocities go with the square root of the head.
hints:
  - Start from the fact that a velocity is proportional to $\sqrt{2gH}$.
examples:
  - given: { H1: 80 m, N1: 375 rpm, Q1: 10 m3/s, P1: 7000 kW, H2: 64 m }
    answers: { Nu: 41.92627, Qu: 1.118034, Pu: 9.782797, N2: 335.4102 rpm, P2: 5008.792 kW }
