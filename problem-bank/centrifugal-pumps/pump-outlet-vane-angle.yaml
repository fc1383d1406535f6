title: Outlet vane angle for a duty
tags: [pumps, centrifugal, velocity-triangles, design]
level: 2
given:
  N: [960, 1160, 1450, 1750 rpm]
  tip_speed: 22 to 34 m/s step 1
  D2: { formula: 'tip_speed * 60 s / (pi * N[rpm])', unit: mm, step: 10 }
  width_ratio: 0.05 to 0.1 step 0.01
  B2: { formula: width_ratio * D2, unit: mm, step: 1 }
  blockage: 6 to 12 % step 1
  flow_ratio: 0.14 to 0.2 step 0.01
  Q: { formula: 'flow_ratio * tip_speed * (1 - blockage) * pi * D2 * B2', unit: L/s, step: 5 }
  eta_man: 72 to 86 % step 1
  whirl_ratio: 0.5 to 0.64 step 0.01
  Hm: { formula: 'eta_man * whirl_ratio * rim_speed(D2, N)^2 / g', unit: m, step: 0.5 }
text: |
  A pump is to deliver {{ Q }} against a manometric head of {{ Hm }} at {{ N }}, with a manometric efficiency of
  {{ eta_man }}. Its impeller is {{ D2 }} in diameter and {{ B2 }} wide at outlet, where the thickness of the vanes takes
  up {{ blockage }} of the circumference. Water enters radially.
steps:
  - Velocity of flow at outlet: Q = (1 - blockage) * pi * D2 * B2 * Vf2
    note: The water has only the part of the rim that the vanes leave open.
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Whirl at outlet: eta_man = g * Hm / (Vw2 * u2)
  - Vane angle at outlet: tan(phi) = Vf2 / (u2 - Vw2)
    note: The whirl is less than the blade speed, so the vanes curve back.
require:
  - phi > 17 deg
symbols:
  blockage: b
ask:
  Vf2: { unit: m/s, marks: 1 }
  Vw2: { unit: m/s, marks: 2, prompt: the velocity of whirl at outlet }
  phi: { unit: deg, marks: 2, prompt: the acute angle between the vanes and the tangent at outlet }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vw: Vw2, Vf: Vf2, vane: phi }
hints:
  - The discharge fixes the height of the outlet triangle, and the head fixes the whirl.
mistakes:
  - with: Vf2 = Q / (pi * D2 * B2)
    say: The vanes block part of the rim, so the water flows faster through the rest.
  - with: Vw2 = g * Hm / u2
    say: The impeller must supply the manometric head divided by the manometric efficiency.
  - with: tan(phi) = Vf2 / Vw2
    say: That is the angle of the absolute velocity. The vane follows the relative velocity.
examples:
  - given: { N: 1450 rpm, D2: 350 mm, B2: 30 mm, Q: 120 L/s, Hm: 34 m, eta_man: 80 %, blockage: 8 % }
    answers: { Vf2: 3.95416 m/s, Vw2: 15.69001 m/s, phi: 19.96842 deg }
