title: Operating point at another speed
tags: [pumps, characteristic-curves, system-curve, affinity-laws]
level: 3
given:
  N1: [960, 1160, 1450, 1750 rpm]
  change: [0.8, 0.82, 0.85, 0.88, 0.9, 1.1, 1.12, 1.15]
  N2: { formula: change * N1, unit: rpm, step: 10 }
  H0: 26 to 60 m step 1
  rated: 40 to 130 L/s step 2
  a: { formula: 0.22 * H0 / rated^2, unit: s2/m5, figures: 2 }
  lift_share: 0.24 to 0.42 step 0.02
  Hs: { formula: lift_share * H0, unit: m, step: 0.5 }
  k: { formula: (0.78 * H0 - Hs) / rated^2, unit: s2/m5, figures: 2 }
text: |
  At {{ N1 }} a pump has the characteristic $H = H_0 - aQ^2$. Its pipeline needs a head of $H_s + kQ^2$. Here $H_0$ =
  {{ H0 }}, $a$ = {{ a }}, $H_s$ = {{ Hs }}, $k$ = {{ k }} and $Q$ is in m³/s. The speed is changed to {{ N2 }}.
steps:
  - Shut-off head at the new speed: H02 = H0 * (N2 / N1)^2
    note: Each point of the curve moves with $Q \propto N$ and $H \propto N^2$. That scales $H_0$ and leaves $a$ unchanged.
  - Discharge: (a + k) * Q^2 = H02 - Hs
    note: The new pump curve meets the same system curve.
  - Head: H = Hs + k * Q^2
    also: H = H02 - a * Q^2
  - Speed at which delivery stops: Hs = H0 * (Nmin / N1)^2
    note: Below this speed the shut-off head is less than the static head.
symbols:
  H02: "H_0'"
ask:
  Q: { unit: L/s, marks: 3, prompt: the discharge at the new speed }
  H: { unit: m, marks: 1, prompt: the head at the new speed }
  Nmin: { unit: rpm, marks: 1, prompt: the speed below which the pump delivers nothing }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.4 * Q }
    y: { label: Head, unit: m }
    series:
      - { curve: H0 - a * x^2, label: '{{ N1 }}', dashed: true }
      - { curve: H02 - a * x^2, label: '{{ N2 }}' }
      - { curve: Hs + k * x^2, label: System }
      - { mark: [Q, H] }
hints:
  - Apply the affinity laws to the pump's curve, not to the old operating point.
mistakes:
  - with: Q = (N2 / N1) * sqrt((H0 - Hs) / (a + k))
    say: With a static head the old and new operating points do not correspond. Scale the pump's curve, then find the crossing.
  - with: H02 = H0 * N2 / N1
    say: Head goes with the square of the speed.
examples:
  - given: { N1: 1450 rpm, N2: 1250 rpm, H0: 45 m, a: 4000 s2/m5, Hs: 14 m, k: 7000 s2/m5 }
    answers: { Q: 42.04146 L/s, H: 26.37239 m, Nmin: 808.7714 rpm }
