title: Pressure and efficiency of a draft tube
tags: [turbines, draft-tube, efficiency]
level: 2
given:
  d1: 0.8 to 2.4 m step 0.1
  flare: 1.35 to 1.8 step 0.05
  d2: { formula: flare * d1, unit: m, step: 0.1 }
  inlet_speed: 5.5 to 9 m/s step 0.1
  Q: { formula: inlet_speed * area(d1), unit: m3/s, step: 0.1 }
  Hs: 1.5 to 4.5 m step 0.1
  loss_share: 0.06 to 0.16 step 0.01
  hf: { formula: loss_share * velocity_head(inlet_speed), unit: m, step: 0.05 }
  Hatm: 10.3 m
text: |
  A reaction turbine discharges {{ Q }} without whirl into a draft tube, which widens from a diameter of {{ d1 }} at
  inlet to {{ d2 }} at its submerged outlet. The inlet is {{ Hs }} above the tailwater. The head lost inside the tube is
  {{ hf }}, and the atmospheric head is {{ Hatm }} of water.
steps:
  - Velocity at inlet: V1 = Q / area(d1)
  - Velocity at outlet: V2 = Q / area(d2)
  - Velocity head at inlet: hv1 = velocity_head(V1)
  - Velocity head at outlet: hv2 = velocity_head(V2)
  - Head regained: hr = hv1 - hv2 - hf
  - Absolute pressure head at inlet: H1 = Hatm - Hs - hr
    note: This is the energy equation from inlet to outlet. The outlet's depth cancels, since it adds as much pressure as it takes height.
  - Efficiency of the tube: eta_d = hr / hv1
require:
  - H1 > 3.5 m
ask:
  H1: { unit: m, marks: 3, prompt: the absolute pressure head at the inlet of the tube }
  eta_d: { unit: '%', marks: 2, prompt: "the tube's efficiency, as the share of the inlet velocity head that it turns into pressure head" }
mistakes:
  - with: hr = hv1 - hv2 + hf
    say: Friction uses up part of the kinetic energy, so less of it is regained as pressure.
  - with: H1 = Hatm - Hs
    say: The tube also slows the water, which lowers the pressure at its inlet further.
  - with: eta_d = hr / (hv1 - hv2)
    say: This efficiency is taken on the whole velocity head at inlet, so it counts the exit velocity as a loss.
hints:
  - Write the energy equation between the two ends of the tube, with the tailwater level as datum.
examples:
  - given: { d1: 1.4 m, d2: 2.2 m, Q: 12 m3/s, Hs: 3 m, hf: 0.4 m, Hatm: 10.3 m }
    answers: { H1: 5.110701 m, eta_d: 70.68603 % }
