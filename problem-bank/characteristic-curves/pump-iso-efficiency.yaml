title: Reading an iso-efficiency chart
tags: [pumps, characteristic-curves, efficiency, power]
level: 2
# A point of the chart is a speed ratio n and a flow ratio f, both 1 at the top of the hill of efficiency.
# A contour of size r is the ellipse n = 1 + 0.3 r cos(t), f = 1 + 0.45 r sin(t).
laws:
  chart_head(n, f): n^2 * (1.25 - 0.25 * f^2)
  contour_flow(r, t): (1 + 0.3 * r * cos(t)) * (1 + 0.45 * r * sin(t))
  contour_head(r, t): (1 + 0.3 * r * cos(t))^2 * (1.25 - 0.25 * (1 + 0.45 * r * sin(t))^2)
given:
  Qo: 60 to 200 L/s step 5
  Ho: 18 to 42 m step 1
  Nmid: [1000, 1200, 1400, 1600 rpm]
  Nlow: { formula: 0.85 * Nmid, unit: rpm, step: 10 }
  Nhigh: { formula: 1.15 * Nmid, unit: rpm, step: 10 }
  inner: 72 to 84 % step 1
  middle: { formula: inner - 0.05, unit: '%', step: 1 }
  outer: { formula: inner - 0.1, unit: '%', step: 1 }
  crossing:
    - { name: low speed and middle contour, n: 0.85, r: 0.8, drop: 0.05 }
    - { name: low speed and outer contour, n: 0.85, r: 1.05, drop: 0.1 }
    - { name: middle speed and inner contour, n: 1, r: 0.45, drop: 0 }
    - { name: middle speed and middle contour, n: 1, r: 0.8, drop: 0.05 }
    - { name: high speed and middle contour, n: 1.15, r: 0.8, drop: 0.05 }
    - { name: high speed and outer contour, n: 1.15, r: 1.05, drop: 0.1 }
  side: [-1, 1]
  f: { formula: 1 + side * 0.45 * sqrt(r^2 - ((n - 1) / 0.3)^2), figures: 5 }
  Q: { formula: Qo * n * f, unit: L/s, step: 1 }
  H: { formula: 'Ho * chart_head(n, f)', unit: m, step: 0.1 }
  N: { formula: n * Nmid, unit: rpm, step: 10 }
  eta: { formula: inner - drop, unit: '%', step: 1 }
tables:
  - rows: 25
    columns:
      t: { formula: (row - 1) * 15 deg, unit: deg, step: 1 }
text: |
  The chart shows a pump's head curves at three speeds, with three closed contours of equal overall efficiency, which
  rises toward the innermost. The pump is delivering {{ Q }} of water against a head of {{ H }}. This duty lies where one
  of the head curves crosses one of the contours: read the speed and the efficiency from their labels.
steps:
  - Water power: Pw = water_power(Q, H)
    unit: kW
  - Shaft power: P = Pw / eta
    note: The duty lies on the contour marked {{ eta }}.
  - Torque: P = T * angular_speed(N)
    note: The duty lies on the head curve for {{ N }}.
ask:
  P: { unit: kW, marks: 3, prompt: the power needed at the shaft }
  T: { unit: N m, marks: 2, prompt: the torque in the shaft }
figures:
  - kind: plot
    readable: true
    gives: [N, eta, Nlow, Nmid, Nhigh, inner, middle, outer]
    x: { label: Discharge, unit: L/s, name: x }
    y: { label: Head, unit: m }
    series:
      - { curve: 'Ho * chart_head(0.85, x / (0.85 * Qo))', from: 0 L/s, to: 1.4 * Qo, label: '{{ Nlow }}' }
      - { curve: 'Ho * chart_head(1, x / Qo)', from: 0 L/s, to: 1.65 * Qo, label: '{{ Nmid }}' }
      - { curve: 'Ho * chart_head(1.15, x / (1.15 * Qo))', from: 0 L/s, to: 1.9 * Qo, label: '{{ Nhigh }}' }
      - { contour: ['Qo * contour_flow(0.45, t)', 'Ho * contour_head(0.45, t)'], label: '{{ inner }}' }
      - { contour: ['Qo * contour_flow(0.8, t)', 'Ho * contour_head(0.8, t)'], label: '{{ middle }}' }
      - { contour: ['Qo * contour_flow(1.05, t)', 'Ho * contour_head(1.05, t)'], label: '{{ outer }}' }
      - { mark: [Q, H], show: solution }
hints:
  - Plot the duty on the chart. Follow each of the two lines through it to its label.
mistakes:
  - with: P = Pw * eta
    say: The shaft supplies more power than the water gains, so divide by the efficiency.
  - with: T = P * 60 s / N[rpm]
    say: Each revolution is $2\pi$ radians, so $P = 2\pi NT/60$.
examples:
  - given: { Q: 82 L/s, H: 44.5 m, eta: 73 %, N: 1380 rpm }
    answers: { P: 49.03656 kW, T: 339.3222 N m }
