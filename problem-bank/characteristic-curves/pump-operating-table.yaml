title: Operating point from a maker's table
tags: [pumps, characteristic-curves, system-curve, power]
level: 3
given:
  dQ: 10 to 30 L/s step 2
  H0: 26 to 60 m step 1
  top: 0.68 to 0.84 step 0.01
  lift_share: 0.3 to 0.56 step 0.02
  Hs: { formula: lift_share * H0, unit: m, step: 1 }
  crossing: [3.3, 3.4, 3.5, 3.6, 3.7, 4.3, 4.4, 4.5, 4.6]
  k: { formula: (H0 * (1 - 0.0125 * crossing^2) - Hs) / (crossing * dQ)^2, unit: s2/m5, figures: 2 }
tables:
  - caption: Performance of the pump
    rows: 5
    columns:
      Qt: { heading: Discharge, formula: row * dQ, unit: L/s, step: 1 }
      Ht: { heading: Head, formula: H0 * (1 - 0.0125 * row^2), unit: m, step: 0.1 }
      eta: { heading: Overall efficiency, formula: top * (1 - (row / 4 - 1)^2), unit: '%', step: 1 }
text: |
  The pump in the table sends water through a pipeline that needs a head of $H_s + kQ^2$, where $H_s$ = {{ Hs }}, $k$ =
  {{ k }} and $Q$ is in m³/s. Work out that head at each tabulated discharge, and take both head curves and the efficiency
  curve to be straight between the tabulated points. You may find the crossing from a careful graph.
steps:
  - Head that the system needs: Hsys = Hs + k * Qt^2
  - Head to spare: spare = Ht - Hsys
    note: The curves cross where this changes sign.
  - Discharge: Q = interp(0 m, spare, Qt)
  - Head: H = interp(Q, Qt, Ht)
    also: H = interp(Q, Qt, Hsys)
  - Efficiency: eta_o = interp(Q, Qt, eta)
    unit: '%'
  - Shaft power: P = water_power(Q, H) / eta_o
# Students who read the crossing from a graph may be this far out.
withhold: [Q: 1.5 %]
symbols:
  spare: '\Delta H'
ask:
  Q: { unit: L/s, marks: 3, prompt: the discharge at the operating point }
  H: { unit: m, marks: 1, prompt: the head at the operating point }
  P: { unit: kW, marks: 2, prompt: the power needed at the shaft }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s }
    y: { label: Head, unit: m }
    series:
      - { points: [Qt, Ht], label: Pump }
      - { points: [Qt, Hsys], label: System }
      - { mark: [Q, H] }
hints:
  - Find the two neighbouring points between which the pump's head falls below the system's.
mistakes:
  - with: Q = best(Qt, eta)
    say: A pump does not seek its best efficiency. It runs where its curve meets the system's.
  - with: P = water_power(Q, Hs) / eta_o
    say: The pump works against the friction as well as the static head.
examples:
  - given: { Hs: 14 m, k: 8000 s2/m5, Qt: '10, 20, 30, 40, 50 L/s', Ht: '29.6, 28.5, 26.6, 24, 20.6 m', eta: '34, 57, 71, 76, 71 %' }
    answers: { Q: 36.58537 L/s, H: 24.8878 m, P: 12.02311 kW }
