title: Overall efficiency of a multi-jet Pelton turbine
tags: [turbines, pelton, efficiency]
level: 1
given:
  jets: [2, 3, 4, 6]
  d: 80 to 220 mm step 5
  H: 200 to 700 m step 10
  Cv: [0.97, 0.98, 0.99]
  efficiency: 0.76 to 0.91 step 0.005
  P: { formula: 'efficiency * water_power(jets * area(d) * jet_velocity(Cv, H), H)', unit: kW }
text: |
  A Pelton turbine has {{ jets }} jets, each {{ d }} in diameter. It gives {{ P }} at its shaft under a net head of
  {{ H }}. The nozzles have a coefficient of velocity of {{ Cv }}.
steps:
  - Jet velocity: V1 = jet_velocity(Cv, H)
  - Discharge of one jet: q = area(d) * V1
  - Total discharge: Q = jets * q
  - Water power: P_water = water_power(Q, H)
    unit: kW
  - Overall efficiency: eta_o = P / P_water
    note: This counts every loss between the inlet of the nozzles and the shaft.
ask:
  Q: { unit: m3/s, marks: 2 }
  eta_o: { unit: '%', marks: 2, prompt: 'the overall efficiency, taken on the net head' }
symbols:
  jets: n
mistakes:
  - with: Q = q
    say: That is the discharge of one jet. Multiply by the number of jets.
  - with: P_water = rho * Q * V1^2 / 2
    say: The overall efficiency is taken on $\rho g Q H$, so that it counts the loss in the nozzles too.
hints:
  - Each jet has the full net head behind it.
examples:
  - given: { jets: 2, P: 15450 kW, d: 200 mm, H: 400 m, Cv: 1 }
    answers: { Q: 5.566207 m3/s, eta_o: 70.73594 % }
  - given: { jets: 4, P: 8500 kW, d: 120 mm, H: 300 m, Cv: 0.98 }
    answers: { Q: 3.401328 m3/s, eta_o: 84.91416 % }
