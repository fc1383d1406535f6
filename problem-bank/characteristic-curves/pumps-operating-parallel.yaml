title: Operating point of pumps in parallel
tags: [pumps, characteristic-curves, system-curve, multistage]
level: 2
given:
  n: [2, 3, 4]
  H0: 24 to 64 m step 1
  rated: 30 to 120 L/s step 2
  a: { formula: 0.25 * H0 / rated^2, unit: s2/m5, figures: 2 }
  lift_share: 0.4 to 0.6 step 0.02
  Hs: { formula: lift_share * H0, unit: m, step: 1 }
  steepness: 0.7 to 1.5 step 0.1
  k: { formula: steepness * a / n^2, unit: s2/m5, figures: 2 }
  eta_o: 68 to 82 % step 1
text: |
  A station runs {{ n }} identical pumps in parallel. The head of each falls with its own discharge $q$ as
  $H_0 - aq^2$. They feed one main, which needs a head of $H_s + kQ^2$ to carry the total discharge $Q$. Here $H_0$ =
  {{ H0 }}, $a$ = {{ a }}, $H_s$ = {{ Hs }} and $k$ = {{ k }}, with discharges in m³/s. At the operating point each pump
  has an overall efficiency of {{ eta_o }}.
steps:
  - Total discharge: (a / n^2 + k) * Q^2 = H0 - Hs
    note: Each pump passes $Q/n$, so the station gives $H_0 - a(Q/n)^2$. Set this equal to $H_s + kQ^2$.
  - Head: H = Hs + k * Q^2
    also: H = H0 - a * (Q / n)^2
  - Shaft power of one pump: P = water_power(Q, H) / (n * eta_o)
    note: Each pump lifts its share of the water through the whole head.
ask:
  Q: { unit: L/s, marks: 3, prompt: the total discharge }
  H: { unit: m, marks: 1, prompt: the head at which the pumps work }
  P: { unit: kW, marks: 1, prompt: the shaft power of each pump }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.3 * Q }
    y: { label: Head, unit: m }
    series:
      - { curve: H0 - a * x^2, to: 1.5 * Q / n, label: One pump, dashed: true }
      - { curve: H0 - a * (x / n)^2, label: '{{ n }} in parallel' }
      - { curve: Hs + k * x^2, label: System }
      - { mark: [Q, H] }
hints:
  - In parallel the discharges add at each head. Write the head of one pump in terms of the total discharge.
mistakes:
  - with: Q = n * sqrt((H0 - Hs) / (a + k))
    say: The pumps share one main, whose losses grow with the total flow, so each gives less than it would alone.
  - with: Q = sqrt((H0 - Hs) / (a / n + k))
    say: Each pump passes $Q/n$, and the $n$ is squared too.
  - with: P = water_power(Q, H) / eta_o
    say: That is the power of the whole station.
examples:
  - given: { n: 3, H0: 40 m, a: 4000 s2/m5, Hs: 18 m, k: 600 s2/m5, eta_o: 74 % }
    answers: { Q: 145.1338 L/s, H: 30.6383 m, P: 19.6494 kW }
