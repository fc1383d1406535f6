title: Starting speed by the textbook rule, from the vane angle
tags: [pumps, centrifugal, starting]
level: 3
given:
  D2: 250 to 600 mm step 10
  ratio: 0.42 to 0.55 step 0.01
  D1: { formula: ratio * D2, unit: mm, step: 5 }
  Vf2: 2.2 to 3.8 m/s step 0.1
  phi: 18 to 32 deg step 1
  eta_man: 62 to 78 % step 1
text: |
  A centrifugal pump has an impeller {{ D1 }} in diameter at inlet and {{ D2 }} at outlet. Its vanes are curved back at
  {{ phi }} to the tangent at outlet. Water enters radially. A textbook rule estimates the starting speed as that at
  which the centrifugal head $(u_2^2 - u_1^2)/2g$ equals the manometric head. Take the manometric head at any speed
  to be that given by a velocity of flow at outlet of {{ Vf2 }} and a manometric efficiency of {{ eta_man }}.
steps:
  - Blade speed at inlet: u1 = rim_speed(D1, N)
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Whirl at outlet: Vw2 = u2 - Vf2 / tan(phi)
  - Centrifugal head equals manometric head: (u2^2 - u1^2) / (2 * g) = eta_man * Vw2 * u2 / g
    note: >-
      The speed stands on both sides, since the whirl depends on it. The root $N = 0$ is a pump at rest. The rule is only
      a customary estimate, since it keeps the running velocity of flow in a pump that has yet to deliver. Books call
      the result the minimum starting speed, but these equations do not make it a minimum: below it, their centrifugal
      head is the larger of the two.
bounds:
  N: 10 to 5000 rpm
require:
  - 12 m/s < u2 < 30 m/s
ask:
  N: { unit: rpm, marks: 4, prompt: the speed at which the two heads are equal }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vw: Vw2, Vf: Vf2, vane: phi }
    show: solution
hints:
  - Write both blade speeds, and then the whirl, in terms of the unknown speed.
  - The manometric head is $\eta_{\mathrm{man}} V_{w2} u_2/g$. One factor of the speed cancels.
mistakes:
  - with: Vw2 = u2 - Vf2 * tan(phi)
    say: The vane angle is measured from the tangent, so $\tan\phi = V_{f2}/(u_2 - V_{w2})$.
  - with: (u2^2 - u1^2) / (2 * g) = Vw2 * u2 / g
    for: N
    say: The manometric head is the Euler head times the manometric efficiency.
examples:
  - given: { D1: 300 mm, D2: 600 mm, Vf2: 2.5 m/s, phi: 45 deg, eta_man: 75 % }
    answers: { N: 159.1549 rpm }
  - given: { D1: 160 mm, D2: 340 mm, Vf2: 3.2 m/s, phi: 24 deg, eta_man: 70 % }
    answers: { N: 909.5129 rpm }
