title: Leakage through the wearing ring
tags: [pumps, centrifugal, efficiency, leakage]
level: 2
given:
  Q: 30 to 120 L/s step 2
  Hm: 22 to 55 m step 1
  eye_speed: 2.4 to 3.2 m/s step 0.2
  Dr: { formula: sqrt(4 * Q / (pi * eye_speed)), unit: mm, step: 5 }
  c: 0.25 to 0.6 mm step 0.05
  Cd: 0.4 to 0.6 step 0.05
  ring_share: 0.6 to 0.75 step 0.05
  Hr: { formula: ring_share * Hm, unit: m, step: 1 }
  eta_man: 72 to 88 % step 1
  eta_m: 95 to 98 % step 1
text: |
  A pump delivers {{ Q }} of water against a manometric head of {{ Hm }}. Some water also leaks from the outlet of the
  impeller back to its eye, through a ring {{ Dr }} in diameter with a radial clearance of {{ c }}. The gap acts as an
  orifice with a discharge coefficient of {{ Cd }}, under a head of {{ Hr }}. The manometric efficiency is {{ eta_man }}
  and the mechanical efficiency {{ eta_m }}; neither includes the leakage.
steps:
  - Leakage: q = Cd * pi * Dr * c * sqrt(2 * g * Hr)
    note: The gap is a thin ring, whose area is its circumference times the clearance.
  - Power spent on the leakage: Pq = water_power(q, Hm) / eta_man
    note: The impeller gives the full Euler head, $H_m/\eta_{\mathrm{man}}$, to the leaking water too.
  - Volumetric efficiency: eta_v = Q / (Q + q)
    note: The impeller passes the delivery and the leakage together.
    unit: '%'
  - Overall efficiency: eta_o = eta_man * eta_v * eta_m
ask:
  q: { unit: L/s, marks: 2, prompt: the rate of leakage }
  Pq: { unit: kW, marks: 1, prompt: the power that the impeller spends on the water that leaks }
  eta_o: { unit: '%', marks: 2, prompt: 'the overall efficiency, allowing for the leakage' }
hints:
  - The impeller does the same work on each kilogram, whether it is delivered or leaks back.
mistakes:
  - with: Pq = water_power(q, Hr)
    say: That is only what is lost in the gap. The impeller gave this water the whole Euler head.
  - with: eta_o = eta_man * eta_m
    say: With leakage the volumetric efficiency, $Q/(Q + q)$, is a third factor.
examples:
  - given: { Q: 50 L/s, Hm: 40 m, Dr: 150 mm, c: 0.4 mm, Cd: 0.5, Hr: 28 m, eta_man: 82 %, eta_m: 96 % }
    answers: { q: 2.20902 L/s, Pq: 1.057097 kW, eta_o: 75.38927 % }
