title: Discharge of a centrifugal pump
tags: [pumps, centrifugal, velocity-triangles]
level: 2
given:
  N: 1000 to 1750 rpm step 10
  tip_speed: 21 to 36 m/s step 1
  D2: { formula: 'tip_speed * 60 s / (pi * N[rpm])', unit: mm, step: 10 }
  width_ratio: 0.05 to 0.11 step 0.01
  B2: { formula: width_ratio * D2, unit: mm, step: 1 }
  phi: 18 to 26 deg step 1
  eta_man: 72 to 88 % step 1
  whirl_ratio: 0.46 to 0.58 step 0.01
  Hm: { formula: 'eta_man * whirl_ratio * rim_speed(D2, N)^2 / g', unit: m, step: 0.5 }
text: |
  A centrifugal pump runs at {{ N }} against a manometric head of {{ Hm }}, with a manometric efficiency of
  {{ eta_man }}. At outlet its impeller is {{ D2 }} in diameter and {{ B2 }} wide, and the vanes are curved back at
  {{ phi }} to the tangent. Water enters radially. Neglect the thickness of the vanes.
steps:
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Whirl at outlet: eta_man = g * Hm / (Vw2 * u2)
    note: With radial entry the impeller gives the water a head of $V_{w2} u_2/g$, of which $H_m$ is delivered.
  - Velocity of flow at outlet: tan(phi) = Vf2 / (u2 - Vw2)
    note: The water leaves along the vane, so $\phi$ is the angle of its relative velocity.
  - Discharge: Q = pi * D2 * B2 * Vf2
    note: Only the radial velocity carries water through the rim.
require:
  - 2 m/s < Vf2 < 6 m/s
ask:
  u2: { unit: m/s, marks: 1 }
  Vw2: { unit: m/s, marks: 2, prompt: the velocity of whirl at outlet }
  Q: { unit: m3/s, marks: 2 }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vw: Vw2, Vf: Vf2, vane: phi }
hints:
  - The manometric efficiency links the manometric head to the whirl at outlet.
  - Draw the outlet triangle. The vane angle then gives the velocity of flow.
mistakes:
  - with: Vw2 = eta_man * g * Hm / u2
    say: The impeller supplies more head than the pump delivers, so divide by the efficiency.
  - with: Vf2 = Vw2 * tan(phi)
    say: The vane angle lies over the side $u_2 - V_{w2}$ of the triangle, not over $V_{w2}$.
  - with: Q = area(D2) * Vf2
    say: Water leaves through the rim of the impeller, whose area is $\pi D_2 B_2$.
examples:
  - given: { Hm: 14.5 m, N: 1000 rpm, phi: 30 deg, D2: 300 mm, B2: 50 mm, eta_man: 95 % }
    answers: { u2: 15.70796 m/s, Vw2: 9.532208 m/s, Q: 0.1680237 m3/s }
  - given: { Hm: 10 m, N: 800 rpm, phi: 30 deg, D2: 30 cm, B2: 5 cm, eta_man: 85 % }
    answers: { u2: 12.56637 m/s, Vw2: 9.184176 m/s, Q: 0.09201933 m3/s }
