title: Throttling against slowing down
tags: [pumps, characteristic-curves, system-curve, affinity-laws]
level: 3
given:
  N1: [960, 1160, 1450, 1750 rpm]
  H0: 30 to 70 m step 1
  rated: 50 to 150 L/s step 2
  a: { formula: 0.22 * H0 / rated^2, unit: s2/m5, figures: 2 }
  lift_share: 0.14 to 0.34 step 0.02
  Hs: { formula: lift_share * H0, unit: m, step: 1 }
  k: { formula: (0.78 * H0 - Hs) / rated^2, unit: s2/m5, figures: 2 }
  turndown: 0.5 to 0.72 step 0.02
  Q: { formula: turndown * rated, unit: L/s, step: 1 }
text: |
  At {{ N1 }} a pump has the characteristic $H = H_0 - aQ^2$. With the delivery valve wide open, its pipeline needs a
  head of $H_s + kQ^2$. Here $H_0$ = {{ H0 }}, $a$ = {{ a }}, $H_s$ = {{ Hs }}, $k$ = {{ k }} and $Q$ is in m³/s. The
  flow of water is to be cut to {{ Q }}, either by partly closing the valve or by slowing the pump.
steps:
  - Head of the pump at full speed: Hp = H0 - a * Q^2
  - Head that the pipeline needs: Hsys = Hs + k * Q^2
  - Head lost in the valve: hv = Hp - Hsys
    note: The valve must destroy whatever the pump gives beyond the needs of the pipeline.
  - Power lost in the valve: Pv = water_power(Q, hv)
  - Speed with the valve open: Hsys = H0 * (N2 / N1)^2 - a * Q^2
    note: By the affinity laws a change of speed scales $H_0$ by the square of the ratio, and leaves $a$ unchanged.
ask:
  hv: { unit: m, marks: 2, prompt: the extra head lost in the valve if the pump stays at full speed }
  Pv: { unit: kW, marks: 1, prompt: the water power that this wastes }
  N2: { unit: rpm, marks: 3, prompt: the speed that gives the same flow with the valve wide open }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.1 * sqrt((H0 - Hs) / (a + k)) }
    y: { label: Head, unit: m }
    series:
      - { curve: H0 - a * x^2, label: Full speed }
      - { curve: H0 * (N2 / N1)^2 - a * x^2, label: Slowed, dashed: true }
      - { curve: Hs + k * x^2, label: System }
      - { mark: [Q, Hp] }
      - { mark: [Q, Hsys] }
hints:
  - Sketch both curves, and mark the gap between them at the reduced flow.
  - The slower pump's curve must pass through the point on the open-valve system curve.
mistakes:
  - with: hv = Hp - Hs
    say: Friction in the pipe takes part of that head. The valve loses only the rest.
  - with: N2 = N1 * Q / sqrt((H0 - Hs) / (a + k))
    say: Discharge goes with speed only between corresponding points. With a static head these two points do not correspond.
examples:
  - given: { N1: 1450 rpm, H0: 50 m, a: 2500 s2/m5, Hs: 12 m, k: 7000 s2/m5, Q: 40 L/s }
    answers: { hv: 22.8 m, Pv: 8.94672 kW, N2: 1069.467 rpm }
