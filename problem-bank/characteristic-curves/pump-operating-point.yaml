title: Operating point of a pump on a pipeline
tags: [pumps, characteristic-curves, system-curve, pipe-friction]
level: 2
given:
  H0: 28 to 70 m step 1
  d: [100, 125, 150, 200, 250 mm]
  speed: 1.8 to 2.8 m/s step 0.1
  a: { formula: 0.22 * H0 / (speed * area(d))^2, unit: s2/m5, figures: 2 }
  lift_share: 0.35 to 0.6 step 0.01
  Hs: { formula: lift_share * H0, unit: m, step: 0.5 }
  f: 0.018 to 0.026 step 0.001
  K: 4 to 10 step 0.5
  L: { formula: ((0.78 * H0 - Hs) / velocity_head(speed) - K) * d / f, unit: m, step: 10 }
text: |
  A pump has the characteristic $H = H_0 - aQ^2$, where $H_0$ = {{ H0 }}, $a$ = {{ a }} and $Q$ is in m³/s. It lifts
  water {{ Hs }} between two open tanks, through {{ L }} of pipe of {{ d }} bore. The Darcy friction factor is {{ f }}
  (the loss is $fL/d$ velocity heads), and the entry, fittings and exit together lose {{ K }} velocity heads. The head
  that the system needs can be written $H_s + kQ^2$.
steps:
  - Resistance of the pipeline: k = 8 * (f * L / d + K) / (pi^2 * g * d^4)
    note: The losses are $(fL/d + K)V^2/2g$, with $V = 4Q/(\pi d^2)$.
  - Discharge: (a + k) * Q^2 = H0 - Hs
    note: The pump settles where the curves cross, at $H_0 - aQ^2 = H_s + kQ^2$.
  - Head: H = H0 - a * Q^2
    also: H = Hs + k * Q^2
    note: As a check, the system curve gives the same head.
require:
  - L > 50 m
ask:
  k: { unit: s2/m5, marks: 2, prompt: the coefficient $k$ of the system curve }
  Q: { unit: L/s, marks: 2, prompt: the discharge at the operating point }
  H: { unit: m, marks: 1, prompt: the head at the operating point }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.4 * Q }
    y: { label: Head, unit: m }
    series:
      - { curve: H0 - a * x^2, label: Pump }
      - { curve: Hs + k * x^2, label: System }
      - { mark: [Q, H] }
hints:
  - Write the velocity in terms of the discharge, so that every loss is a multiple of $Q^2$.
  - At the operating point the pump gives exactly the head that the system needs.
mistakes:
  - with: k = 8 * (4 * f * L / d + K) / (pi^2 * g * d^4)
    say: This is a Darcy factor, so the loss is $fL/d$ velocity heads, with no 4.
  - with: Q = sqrt(H0 / (a + k))
    say: The system curve starts at the static head, not at zero.
examples:
  - given: { H0: 45 m, a: 5000 s2/m5, Hs: 20 m, f: 0.022, L: 250 m, d: 150 mm, K: 5 }
    answers: { k: 6800.564 s2/m5, Q: 46.02763 L/s, H: 34.40729 m }
