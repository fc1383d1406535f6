title: Operating point of two pumps in series
tags: [pumps, characteristic-curves, system-curve, multistage]
level: 2
given:
  H0: 24 to 60 m step 1
  rated: 25 to 95 L/s step 1
  a: { formula: 0.22 * H0 / rated^2, unit: s2/m5, figures: 2 }
  lift_share: 0.3 to 0.6 step 0.02
  Hs: { formula: lift_share * H0, unit: m, step: 1 }
  steepness: 2.5 to 4.5 step 0.1
  k: { formula: steepness * a, unit: s2/m5, figures: 2 }
text: |
  A pump with the characteristic $H = H_0 - aQ^2$ feeds a long main, which needs a head of $H_s + kQ^2$. Here $H_0$ =
  {{ H0 }}, $a$ = {{ a }}, $H_s$ = {{ Hs }}, $k$ = {{ k }} and $Q$ is in m³/s. To raise the flow, an identical pump is
  added in series with the first.
steps:
  - Discharge with one pump: (a + k) * Q1^2 = H0 - Hs
    note: The pump's head equals the system's, so $H_0 - aQ^2 = H_s + kQ^2$.
  - Discharge with two pumps: (2 * a + k) * Q2^2 = 2 * H0 - Hs
    note: In series the heads add at each discharge, so the pair gives $2(H_0 - aQ^2)$. The system curve is unchanged.
  - Head of the pair: H2 = Hs + k * Q2^2
    also: H2 = 2 * (H0 - a * Q2^2)
    note: This is less than twice the head of one pump alone, since each now works further down its curve.
ask:
  Q1: { unit: L/s, marks: 1, prompt: the discharge with one pump }
  Q2: { unit: L/s, marks: 2, prompt: the discharge with both pumps }
  H2: { unit: m, marks: 1, prompt: the head of the two pumps together }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.25 * Q2 }
    y: { label: Head, unit: m }
    series:
      - { curve: H0 - a * x^2, label: One pump }
      - { curve: 2 * (H0 - a * x^2), label: Two in series }
      - { curve: Hs + k * x^2, label: System }
      - { mark: [Q1, Hs + k * Q1^2] }
      - { mark: [Q2, H2] }
hints:
  - Build the curve of the pair first, and then find where it meets the system curve.
mistakes:
  - with: Q2 = sqrt((2 * H0 - Hs) / (a + k))
    say: In series the whole head of a pump is doubled, including the term $aQ^2$.
  - with: Q2 = Q1
    say: Both pumps pass the same water, but their extra head drives more of it through the main.
examples:
  - given: { H0: 40 m, a: 4000 s2/m5, Hs: 22 m, k: 12000 s2/m5 }
    answers: { Q1: 33.54102 L/s, Q2: 53.85165 L/s, H2: 56.8 m }
