title: Best efficiency point from a test
tags: [pumps, characteristic-curves, efficiency, testing]
level: 2
given:
  N: [960, 1160, 1450, 1750 rpm]
  dQ: 8 to 36 L/s step 1
  H0: 20 to 55 m step 0.5
  peak: [4, 5]
  top: 0.64 to 0.86 step 0.005
tables:
  - caption: Test results
    rows: 6
    columns:
      Qt: { heading: Discharge, formula: row * dQ, unit: L/s, step: 1 }
      Ht: { heading: Head, formula: H0 * (1 - 0.2 * (row / peak)^2), unit: m, step: 0.1 }
      Pt: { heading: Shaft power, formula: 'water_power(Qt, Ht) / (top * (1 - (row / peak - 1)^2))', unit: kW }
text: |
  A centrifugal pump was tested with water at a steady {{ N }}. Take its best efficiency point to be the best of the
  points in the table, without interpolating.
steps:
  - Efficiency at each point: eta = water_power(Qt, Ht) / Pt
    unit: '%'
  - Best efficiency: eta_b = max(eta)
  - Discharge at best efficiency: Qb = best(Qt, eta)
  - Head at best efficiency: Hb = best(Ht, eta)
    also: Hb = interp(Qb, Qt, Ht)
  - Specific speed: Ns = specific_speed(N, Qb, Hb)
    note: A pump's specific speed is always quoted at its best efficiency point.
require:
  - 18 < Ns < 70
symbols:
  Qt: Q
  Ht: H
  Pt: P
ask:
  eta_b: { unit: '%', marks: 2, prompt: the best overall efficiency }
  Qb: { unit: L/s, marks: 1, prompt: the discharge at which it occurs }
  Ns: { marks: 2, prompt: 'the specific speed of the pump, $N\sqrt{Q}/H^{3/4}$ with $N$ in rpm, $Q$ in m³/s and $H$ in m' }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s }
    y: { label: Head, unit: m }
    right: { label: Efficiency, unit: '%' }
    series:
      - { points: [Qt, Ht], join: smooth, label: Head }
      - { points: [Qt, eta], join: smooth, axis: right, label: Efficiency }
      - { mark: [Qb, eta_b], axis: right }
hints:
  - Add a row of water power to the table, and then one of efficiency.
mistakes:
  - with: Hb = max(Ht)
    say: Use the head at the best efficiency point, not the greatest head.
  - with: Ns = N[rpm] * sqrt(Qb[L/s]) / Hb[m]^(3/4)
    say: This specific speed takes the discharge in m³/s, not in L/s.
examples:
  - given: { N: 1450 rpm, Qt: '10, 20, 30, 40, 50, 60 L/s', Ht: '29.6, 28.5, 26.6, 24, 20.6, 16.5 m', Pt: '8.7, 9.8, 11, 12.4, 14.2, 17 kW' }
    answers: { eta_b: 75.94839 %, Qb: 40 L/s, Ns: 26.74481 }
