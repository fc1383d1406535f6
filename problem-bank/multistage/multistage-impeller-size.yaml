title: Impeller for one stage of a multistage pump
tags: [pumps, multistage, velocity-triangles, design]
level: 2
given:
  n: 3 to 8 step 1
  stage_head: 25 to 60 m step 1
  H: { formula: n * stage_head, unit: m, step: 5 }
  N: [1450, 1480, 1750, 2900 rpm]
  shape: 18 to 32 step 1
  Q: { formula: '(shape * stage_head[m]^(3/4) / N[rpm])^2 * 1 m3/s', unit: L/s, step: 1 }
  phi: 22 to 34 deg step 1
  kf: 0.09 to 0.14 step 0.01
  eta_man: 74 to 86 % step 1
text: |
  A pump with {{ n }} identical stages in series is to deliver {{ Q }} against a manometric head of {{ H }} at {{ N }},
  with a manometric efficiency of {{ eta_man }}. At the outlet of each impeller the vanes are curved back at {{ phi }}
  to the tangent, and the velocity of flow is {{ kf }} times the blade speed. Water enters each impeller radially.
  Neglect the thickness of the vanes.
steps:
  - Head of one stage: Hm = H / n
  - Blade speed at outlet: g * Hm = eta_man * u2^2 * (1 - kf / tan(phi))
    note: With $V_{f2} = k_f u_2$ the whirl is $u_2(1 - k_f/\tan\phi)$, and $gH_m = \eta_{\mathrm{man}} V_{w2} u_2$.
  - Outlet diameter: u2 = rim_speed(D2, N)
  - Outlet width: Q = pi * D2 * B2 * kf * u2
    also: Q = pi * D2 * B2 * kf * rim_speed(D2, N)
    note: Every impeller passes the whole discharge.
require:
  - Q > 15 L/s
ask:
  Hm: { unit: m, marks: 1, prompt: the manometric head of one stage }
  D2: { unit: mm, marks: 3, prompt: the diameter of each impeller at outlet }
  B2: { unit: mm, marks: 1, prompt: the width of each impeller at outlet }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vf: kf * u2, vane: phi }
    show: solution
hints:
  - Write the whirl as a multiple of the blade speed. The head of a stage then gives the blade speed directly.
mistakes:
  - with: u2 = sqrt(g * H / (eta_man * (1 - kf / tan(phi))))
    say: One impeller supplies the head of one stage, not that of the whole pump.
  - with: B2 = Q / (n * pi * D2 * kf * u2)
    say: Stages in series share the head, not the discharge.
examples:
  - given: { n: 5, H: 200 m, N: 1450 rpm, Q: 60 L/s, phi: 28 deg, kf: 0.12, eta_man: 80 % }
    answers: { Hm: 40 m, D2: 331.5085 mm, B2: 19.07498 mm }
