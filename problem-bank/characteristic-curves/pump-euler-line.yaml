title: Ideal head curve of an impeller
tags: [pumps, characteristic-curves, velocity-triangles]
level: 2
given:
  N: [960, 1160, 1450, 1750 rpm]
  D2: 260 to 440 mm step 5
  B2: 18 to 36 mm step 1
  phi: 20 to 35 deg step 1
  flow_ratio: 0.09 to 0.15 step 0.01
  Q: { formula: 'flow_ratio * rim_speed(D2, N) * pi * D2 * B2', unit: L/s, step: 1 }
text: |
  An impeller turning at {{ N }} is {{ D2 }} in diameter and {{ B2 }} wide at outlet, where its vanes are curved back at
  {{ phi }} to the tangent. Water enters radially and leaves along the vanes, whose thickness may be neglected. Its
  Euler head then falls with discharge along a straight line, $H_e = H_0 - bQ$.
steps:
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Head at no flow: H0 = u2^2 / g
    note: Put $V_{w2} = u_2 - V_{f2}/\tan\phi$ into $H_e = V_{w2} u_2/g$. With no flow the whirl equals the blade speed.
  - Fall of the line: b = u2 / (g * pi * D2 * B2 * tan(phi))
    note: This is the other term, with $V_{f2} = Q/(\pi D_2 B_2)$. Radial vanes would give a level line.
  - Euler head at the stated discharge: He = H0 - b * Q
require:
  - u2 < 33 m/s
ask:
  H0: { unit: m, marks: 2, prompt: the Euler head $H_0$ at no flow }
  b: { unit: s/m2, marks: 2, prompt: 'the coefficient $b$, for $Q$ in m³/s' }
  He: { unit: m, marks: 1, prompt: 'the Euler head at {{ Q }}' }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.6 * Q }
    y: { label: Euler head, unit: m }
    series:
      - { curve: H0 - b * x, label: Backward vanes }
      - { curve: H0, label: Radial vanes, dashed: true }
      - { mark: [Q, He] }
hints:
  - Write the whirl in terms of the discharge, and put it into the Euler head.
mistakes:
  - with: H0 = u2^2 / (2 * g)
    say: That is only the pressure head of the forced vortex. The Euler head includes as much again in velocity head.
  - with: b = u2 * tan(phi) / (g * pi * D2 * B2)
    say: The vane angle is measured from the tangent, so the whirl falls by $V_{f2}/\tan\phi$.
examples:
  - given: { D2: 320 mm, B2: 25 mm, N: 1450 rpm, phi: 27 deg, Q: 70 L/s }
    answers: { H0: 60.16781 m, b: 193.3935 s/m2, He: 46.63026 m }
