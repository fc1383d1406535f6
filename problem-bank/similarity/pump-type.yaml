title: Type of pump for a duty
tags: [pumps, similarity, specific-speed]
level: 1
given:
  family:
    - { name: radial, shape: 0.55, head: 45 m }
    - { name: mixed, shape: 1.9, head: 15 m }
    - { name: axial, shape: 4.6, head: 5.5 m }
  head_scatter: 0.7 to 1.3 step 0.02
  Hm: { formula: head_scatter * head, unit: m, step: 0.1 }
  shape_scatter: 0.78 to 1.26 step 0.02
  N: 580 to 1180 rpm step 10
  Q: { formula: (shape * shape_scatter / angular_speed(N))^2 * (g * Hm)^(3/2), unit: m3/s, figures: 2 }
text: |
  A single-stage pump is to deliver {{ Q }} against a head of {{ Hm }} at {{ N }}. Its dimensionless specific speed is
  $\omega_s = \omega\sqrt{Q}/(gH_m)^{3/4}$, with $\omega$ in rad/s. Each of the three types of impeller works best in its
  own band of $\omega_s$; take the boundaries between the bands as 1 and 3.
steps:
  - Angular speed: omega = angular_speed(N)
    unit: rad/s
  - Specific speed: omega_s = omega * sqrt(Q) / (g * Hm)^(3/4)
    note: It has no units, and describes the shape of the impeller whatever its size.
ask:
  omega_s: { marks: 2, prompt: the dimensionless specific speed }
  kind:
    prompt: Which type of pump suits the duty?
    shuffle: false
    options:
      - { text: Radial flow, when: omega_s < 1, why: 'It suits a high head and a small discharge, with $\omega_s$ below 1.' }
      - { text: Mixed flow, when: 1 <= omega_s <= 3, why: 'It suits a moderate head and discharge, with $\omega_s$ from 1 to 3.' }
      - { text: Axial flow, when: omega_s > 3, why: 'It suits a low head and a large discharge, with $\omega_s$ above 3.' }
hints:
  - A high specific speed means much water at little head. Which impeller does that best?
mistakes:
  - with: omega = N[rpm] / 60 s
    say: This specific speed takes radians a second, so multiply the revolutions by $2\pi$.
  - with: omega_s = omega * sqrt(Q) / Hm^(3/4)
    say: The dimensionless form has $gH_m$ below the line, not $H_m$ alone.
examples:
  - given: { Q: 0.8 m3/s, Hm: 40 m, N: 300 rpm }
    answers: { omega_s: 0.3187118, kind: Radial flow }
  - given: { Q: 2.0 m3/s, Hm: 160 m, N: 300 rpm }
    answers: { omega_s: 0.1781653, kind: Radial flow }
  - given: { Q: 3.2 m3/s, Hm: 25 m, N: 1450 rpm }
    answers: { omega_s: 4.382933, kind: Axial flow }
