title: Least starting speed from the vane angle
tags: [pumps, centrifugal, starting]
level: 3
given:
  D2: 300 to 700 mm step 10
  ratio: 0.45 to 0.55 step 0.01
  D1: { formula: ratio * D2, unit: mm, step: 5 }
  Vf2: 2 to 4 m/s step 0.1
  phi: 20 to 45 deg step 1
  eta_man: 65 to 80 % step 1
text: |
  A centrifugal pump has an impeller {{ D1 }} in diameter at inlet and {{ D2 }} at outlet. Its vanes are curved back at
  {{ phi }} to the tangent at outlet, where the velocity of flow is {{ Vf2 }}. Water enters radially and the manometric
  efficiency is {{ eta_man }}. Delivery begins when the centrifugal head $(u_2^2 - u_1^2)/2g$ equals the manometric head.
steps:
  - Blade speed at inlet: u1 = rim_speed(D1, N)
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Whirl at outlet: Vw2 = u2 - Vf2 / tan(phi)
  - Centrifugal head equals manometric head: (u2^2 - u1^2) / (2 * g) = eta_man * Vw2 * u2 / g
    note: The speed stands on both sides, since the whirl depends on it.
bounds:
  N: 10 to 5000 rpm
ask:
  N: { unit: rpm, marks: 4, prompt: the least speed at which the pump begins to deliver }
mistakes:
  - with: Vw2 = u2 - Vf2 * tan(phi)
    say: The vane angle is measured from the tangent, so $\tan\phi = V_{f2}/(u_2 - V_{w2})$.
  - with: (u2^2 - u1^2) / (2 * g) = Vw2 * u2 / g
    for: N
    say: The manometric head is the Euler head times the manometric efficiency.
examples:
  - given: { D1: 300 mm, D2: 600 mm, Vf2: 2.5 m/s, phi: 45 deg, eta_man: 75 % }
    answers: { N: 159.1549 rpm }
