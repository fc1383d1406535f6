title: Manometric, mechanical and overall efficiency
tags: [pumps, centrifugal, efficiency, power]
level: 2
given:
  Q: 30 to 200 L/s step 2
  u2: 18 to 34 m/s step 0.5
  whirl_ratio: 0.6 to 0.78 step 0.02
  Vw2: { formula: whirl_ratio * u2, unit: m/s, step: 0.1 }
  head_share: 0.66 to 0.88 step 0.01
  Hm: { formula: head_share * Vw2 * u2 / g, unit: m, step: 0.5 }
  friction_share: 0.02 to 0.11 step 0.002
  Pf: { formula: friction_share * rho * Q * Vw2 * u2, unit: kW, figures: 2 }
text: |
  A centrifugal pump delivers {{ Q }} of water against a manometric head of {{ Hm }}. The rim of its impeller moves at
  {{ u2 }}. Water enters radially and leaves with a whirl of {{ Vw2 }}. Friction in the bearings and glands and on the
  outside of the impeller takes {{ Pf }}. Neglect leakage.
steps:
  - Manometric efficiency: eta_man = g * Hm / (Vw2 * u2)
    note: It compares the head delivered with the head that the impeller supplies.
  - Power at the impeller: Pimp = rho * Q * Vw2 * u2
    also: Pimp = water_power(Q, Hm) / eta_man
    unit: kW
  - Shaft power: P = Pimp + Pf
  - Mechanical efficiency: eta_m = Pimp / P
    also: eta_m = (P - Pf) / P
  - Overall efficiency: eta_o = water_power(Q, Hm) / P
    also: eta_o = eta_man * eta_m
    note: Power passes from shaft to impeller to water, so this is also $\eta_{\mathrm{man}}\,\eta_m$.
ask:
  eta_man: { unit: '%', marks: 2 }
  P: { unit: kW, marks: 2, prompt: the power needed at the shaft }
  eta_m: { unit: '%', marks: 1 }
  eta_o: { unit: '%', marks: 1 }
hints:
  - Follow the power from the shaft to the impeller, and from the impeller to the delivered water.
mistakes:
  - with: P = Pimp - Pf
    say: The shaft supplies the friction as well as the impeller, so the two add.
  - with: P = water_power(Q, Hm) + Pf
    say: The impeller supplies the Euler head, which is more than the manometric head.
examples:
  - given: { Q: 80 L/s, Hm: 36 m, u2: 25 m/s, Vw2: 18 m/s, Pf: 1.5 kW }
    answers: { eta_man: 78.48 %, eta_o: 75.3408 %, eta_m: 96 %, P: 37.5 kW }
