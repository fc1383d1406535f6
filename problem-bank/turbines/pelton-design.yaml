title: Wheel, jet size and number of jets
tags: [turbines, pelton, design]
level: 2
given:
  H: 250 to 700 m step 10
  N: 375, 500, 600 or 750 rpm
  eta_o: 84 to 90 % step 1
  m: 10 to 15 step 1
  Cv: [0.97, 0.98, 0.99]
  Ku: 0.43 to 0.48 step 0.01
  nozzles: [2, 3, 4, 6]
  opening: 0.94 to 1.03 step 0.01
  trial_jet: { formula: 'Ku * sqrt(2 * g * H) * 60 s / (pi * N[rpm] * m)', unit: mm }
  P: { formula: 'eta_o * water_power(nozzles * opening * area(trial_jet) * jet_velocity(Cv, H), H)', unit: kW }
text: |
  A Pelton turbine is to give {{ P }} at its shaft when it runs at {{ N }} under a net head of {{ H }}, with an overall
  efficiency of {{ eta_o }}. The wheel's diameter is to be {{ m }} times that of each jet. The nozzles have a
  coefficient of velocity of {{ Cv }}, and the speed ratio $u/\sqrt{2gH}$ is {{ Ku }}.
steps:
  - Bucket speed: u = Ku * sqrt(2 * g * H)
  - Wheel diameter: u = rim_speed(D, N)
  - Jet diameter: d = D / m
  - Total discharge: eta_o = P / water_power(Q, H)
  - Jet velocity: V1 = jet_velocity(Cv, H)
  - Discharge of one jet: q = area(d) * V1
  - Number of jets: jets = round(Q / q)
    note: The nozzles are then sized a little up or down to pass the exact discharge.
ask:
  D: { unit: m, marks: 2, prompt: the mean diameter of the wheel }
  d: { unit: m, marks: 1, prompt: the diameter of each jet }
  Q: { unit: m3/s, marks: 1 }
  jets: { count: jets, marks: 2, prompt: 'the number of jets, rounded up or down, whichever is nearer' }
symbols:
  jets: n
mistakes:
  - with: u = Ku * jet_velocity(Cv, H)
    for: u
    say: This speed ratio is taken on $\sqrt{2gH}$, not on the velocity of the jet.
  - with: Q = eta_o * P / (rho * g * H)
    say: The water must supply more power than the shaft gives, so divide by the efficiency.
hints:
  - The speed ratio fixes the bucket speed, and with the rotational speed that fixes the wheel.
  - Compare the discharge that the power needs with what one jet can pass.
examples:
  - given: { P: 11772 kW, H: 380 m, N: 750 rpm, eta_o: 86 %, m: 6, Cv: 0.98, Ku: 0.45 }
    answers: { D: 0.9894502 m, d: 0.1649084 m, Q: 3.671971 m3/s, jets: 2 }
  - given: { P: 22000 kW, H: 500 m, N: 500 rpm, eta_o: 88 %, m: 12, Cv: 0.98, Ku: 0.46 }
    answers: { D: 1.740298 m, d: 0.1450249 m, Q: 5.09684 m3/s, jets: 3 }
