title: Size of an impeller for a duty
tags: [pumps, centrifugal, velocity-triangles, design]
level: 3
given:
  N: [720, 800, 960, 1000, 1200, 1450 rpm]
  Q: 50 to 300 L/s step 5
  Hm: 12 to 45 m step 0.5
  phi: 22 to 38 deg step 1
  Vf2: 2 to 3.5 m/s step 0.1
  eta_man: 72 to 86 % step 1
text: |
  A centrifugal pump running at {{ N }} is to deliver {{ Q }} against a manometric head of {{ Hm }}, with a manometric
  efficiency of {{ eta_man }}. The vanes are curved back at {{ phi }} to the tangent at outlet, where the velocity of
  flow is {{ Vf2 }}. Water enters radially. Neglect the thickness of the vanes.
steps:
  - Blade speed at outlet: eta_man = g * Hm / ((u2 - Vf2 / tan(phi)) * u2)
    note: The bracket is the whirl at outlet, so this is a quadratic in $u_2$. Its negative root has no meaning.
  - Outlet diameter: u2 = rim_speed(D2, N)
  - Outlet width: Q = pi * D2 * B2 * Vf2
    note: The head fixes the diameter, and the discharge then fixes the width.
bounds:
  u2: 1 to 200 m/s
require:
  - 0.04 < B2 / D2 < 0.2
ask:
  D2: { unit: mm, marks: 3, prompt: the diameter of the impeller at outlet }
  B2: { unit: mm, marks: 2, prompt: the width of the impeller at outlet }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vf: Vf2, vane: phi }
hints:
  - Use the outlet triangle to write the whirl in terms of the unknown blade speed.
  - Put that whirl into the manometric efficiency and solve the quadratic.
mistakes:
  - with: u2 = sqrt(g * Hm / eta_man)
    say: The whirl equals the blade speed only for radial vanes. Here it is less, by $V_{f2}/\tan\phi$.
  - with: eta_man = (u2 - Vf2 / tan(phi)) * u2 / (g * Hm)
    say: The manometric efficiency is the head delivered over the head that the impeller supplies, not the reverse.
examples:
  - given: { N: 800 rpm, phi: 35 deg, Vf2: 2 m/s, Hm: 14 m, Q: 100 L/s, eta_man: 78 % }
    answers: { D2: 352.7075 mm, B2: 45.12377 mm }
  - given: { N: 1000 rpm, phi: 30 deg, Vf2: 3 m/s, Hm: 30 m, Q: 0.3 m3/s, eta_man: 75 % }
    answers: { D2: 431.1854 mm, B2: 73.82205 mm }
