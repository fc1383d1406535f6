title: The four efficiencies of a Pelton turbine
tags: [turbines, pelton, efficiency, losses]
level: 2
given:
  H: 150 to 600 m step 10
  Q: 600 to 2400 L/s step 50
  miss_share: 0.05 to 0.09 step 0.001
  q: { formula: miss_share * Q, unit: L/s, step: 1 }
  nozzle_share: 0.045 to 0.065 step 0.005
  hn: { formula: nozzle_share * H, unit: m, step: 0.5 }
  bucket_share: 0.045 to 0.08 step 0.005
  hb: { formula: bucket_share * H, unit: m, step: 0.5 }
  exit_ratio: 0.21 to 0.26 step 0.01
  V2: { formula: exit_ratio * sqrt(2 * g * H), unit: m/s, step: 0.5 }
  drag_share: 0.05 to 0.08 step 0.002
  Pf: { formula: 'drag_share * water_power(Q, H)', unit: kW, figures: 2 }
text: |
  A worn Pelton turbine is supplied with {{ Q }} under a net head of {{ H }}, but {{ q }} of this water misses the buckets.
  The rest loses {{ hn }} of head in the nozzle and {{ hb }} by friction in the buckets, and leaves them with an absolute
  velocity of {{ V2 }}. Bearing friction and windage take {{ Pf }}.
steps:
  - Discharge that strikes the buckets: Qb = Q - q
    unit: L/s
  - Volumetric efficiency: eta_v = Qb / Q
  - Head given to the runner: Hr = H - hn - hb - velocity_head(V2)
    note: The kinetic energy of the leaving water is thrown away in the tailrace.
  - Hydraulic efficiency: eta_h = Hr / H
  - Runner power: Pr = water_power(Qb, Hr)
    unit: kW
  - Shaft power: P = Pr - Pf
    unit: kW
  - Mechanical efficiency: eta_m = P / Pr
  - Overall efficiency: eta_o = eta_v * eta_h * eta_m
    note: This equals the shaft power over $\rho g Q H$.
ask:
  eta_v: { unit: '%', marks: 1, tolerance: 0.2 points }
  eta_h: { unit: '%', marks: 2, tolerance: 0.2 points, prompt: 'the hydraulic efficiency, as the share of the net head that the striking water gives to the runner' }
  eta_m: { unit: '%', marks: 2, tolerance: 0.2 points }
  eta_o: { unit: '%', marks: 1 }
mistakes:
  - with: Hr = H - hn - hb
    say: The water still has kinetic energy when it leaves the buckets, and that is lost too.
  - with: eta_h = Hr / (H - hn)
    say: This hydraulic efficiency is taken on the net head, so it counts the loss in the nozzle.
  - with: eta_o = eta_h * eta_m
    say: The water that misses the buckets is a loss too, so include the volumetric efficiency.
  - with: Pr = water_power(Q, Hr)
    say: Only the water that strikes the buckets gives power to the runner.
  - with: Pr = water_power(Qb, H)
    say: The runner gets only the head that is left after the nozzle, the buckets and the leaving water have taken theirs.
hints:
  - Follow the energy from the nozzle to the shaft. One efficiency counts lost water, one lost head and one lost power.
examples:
  - given: { H: 300 m, Q: 1500 L/s, q: 50 L/s, hn: 12 m, hb: 18 m, V2: 10 m/s, Pf: 150 kW }
    answers: { eta_v: 96.66667 %, eta_h: 88.30105 %, eta_m: 96.01923 %, eta_o: 81.95979 % }
