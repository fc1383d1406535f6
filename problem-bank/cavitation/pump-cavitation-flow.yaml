title: Greatest discharge without cavitation
tags: [pumps, cavitation, npsh, characteristic-curves]
level: 3
given:
  pa: 94 to 102 kPa step 0.5
  water:
    - { name: 20 °C, pv: 2.34 kPa }
    - { name: 30 °C, pv: 4.25 kPa }
    - { name: 40 °C, pv: 7.38 kPa }
  hs: 1.5 to 4.5 m step 0.1
  ds: [100, 125, 150, 200, 250 mm]
  K: 4 to 8 step 0.5
  h0: 1 to 2 m step 0.1
  steepness: 7 to 12 step 0.5
  c: { formula: steepness / (2 * g * area(ds)^2), unit: s2/m5, figures: 2 }
text: |
  The net positive suction head (NPSH) that a pump requires rises with discharge as $h_0 + cQ^2$, where $h_0$ = {{ h0 }},
  $c$ = {{ c }} and $Q$ is in m³/s. The pump stands {{ hs }} above an open sump. Its suction pipe is {{ ds }} in bore
  and loses {{ K }} velocity heads in all. The barometer reads {{ pa }}, and the water, at {{ water }}, has a vapour
  pressure of {{ pv }}. Both pressures are absolute.
steps:
  - NPSH available at no flow: Hn = (pa - pv) / (rho * g) - hs
  - Resistance of the suction pipe: k = 8 * K / (pi^2 * g * ds^4)
    note: The loss is $KV^2/2g = kQ^2$, so the NPSH available falls as $H_n - kQ^2$.
    unit: s2/m5
  - Greatest discharge: (c + k) * Q^2 = Hn - h0
    note: Cavitation begins where the falling curve of NPSH available meets the rising curve of NPSH required.
  - NPSH at that discharge: NPSH = h0 + c * Q^2
    also: NPSH = Hn - k * Q^2
ask:
  Q: { unit: L/s, marks: 4, prompt: the discharge at which cavitation begins }
  NPSH: { unit: m, marks: 1, prompt: the NPSH available at that discharge }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.3 * Q }
    y: { label: NPSH, unit: m }
    series:
      - { curve: Hn - k * x^2, label: Available }
      - { curve: h0 + c * x^2, label: Required }
      - { mark: [Q, NPSH] }
hints:
  - Write the NPSH available as a function of the discharge, and set it equal to the NPSH required.
mistakes:
  - with: Q = sqrt((Hn - h0) / c)
    say: The NPSH available falls as the discharge rises, because of the losses in the suction pipe.
  - with: Hn = (pa - pv) / (rho * g) + hs
    say: The pump is above the water, so the lift lowers the suction head.
examples:
  - given: { pa: 100 kPa, pv: 2.34 kPa, hs: 2.5 m, ds: 150 mm, K: 6, h0: 1.5 m, c: 1200 s2/m5 }
    answers: { Q: 52.27447 L/s, NPSH: 4.779144 m }
