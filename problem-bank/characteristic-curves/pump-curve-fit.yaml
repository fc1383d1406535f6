title: A pump's curve from two test points
tags: [pumps, characteristic-curves, testing]
level: 1
given:
  shutoff: 25 to 70 m step 0.5
  Q2: 40 to 160 L/s step 2
  flow_share: 0.3 to 0.44 step 0.02
  Q1: { formula: flow_share * Q2, unit: L/s, step: 1 }
  droop: 0.42 to 0.54 step 0.02
  H1: { formula: shutoff * (1 - droop * (Q1 / Q2)^2), unit: m, step: 0.1 }
  H2: { formula: shutoff * (1 - droop), unit: m, step: 0.1 }
  head_share: 0.62 to 0.72 step 0.02
  H: { formula: head_share * shutoff, unit: m, step: 1 }
text: |
  At constant speed a pump gives a head of {{ H1 }} when it delivers {{ Q1 }}, and {{ H2 }} when it delivers {{ Q2 }}.
  Take its characteristic to be the parabola $H = H_0 - aQ^2$ through these two points.
steps:
  - Coefficient of the curve: a = (H1 - H2) / (Q2^2 - Q1^2)
    note: Write the parabola at each point and subtract, so that $H_0$ cancels.
  - Shut-off head: H0 = H1 + a * Q1^2
    also: H0 = H2 + a * Q2^2
  - Discharge at the stated head: H = H0 - a * Q^2
ask:
  a: { unit: s2/m5, marks: 2, prompt: 'the coefficient $a$, for $Q$ in m³/s' }
  H0: { unit: m, marks: 1, prompt: the head with the delivery valve shut }
  Q: { unit: L/s, marks: 1, prompt: 'the discharge against a head of {{ H }}' }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.15 * Q2 }
    y: { label: Head, unit: m }
    series:
      - { curve: H0 - a * x^2 }
      - { points: [[Q1, H1], [Q2, H2]], join: none }
      - { mark: [Q, H] }
hints:
  - Each test point gives one equation in $H_0$ and $a$.
mistakes:
  - with: a = (H1 - H2) / (Q2 - Q1)^2
    say: Subtracting the equations gives $Q_2^2 - Q_1^2$, which is not $(Q_2 - Q_1)^2$.
  - with: Q = Q1 + (Q2 - Q1) * (H1 - H) / (H1 - H2)
    say: The curve is a parabola, not a straight line between the points.
examples:
  - given: { Q1: 20 L/s, H1: 38.5 m, Q2: 70 L/s, H2: 20.5 m, H: 28 m }
    answers: { a: 4000 s2/m5, H0: 40.1 m, Q: 55 L/s }
