title: Impeller with forward-curved vanes for a pipeline
tags: [pumps, centrifugal, velocity-triangles, specific-speed, design]
level: 3
given:
  Hs: 18 to 42 m step 1
  d: [125, 150, 175, 200 mm]
  speed: 2 to 3 m/s step 0.1
  Q: { formula: speed * area(d), unit: m3/s, step: 0.001 }
  L: 50 to 120 m step 2
  f: [0.005, 0.006, 0.007]
  K: 2 to 4 step 0.2
  Kn: 0.06 to 0.08 step 0.002
  phi: 115 to 135 deg step 5
  width_ratio: [0.08, 0.09, 0.1]
  blockage: 4 to 8 % step 1
  eta_man: 70 to 78 % step 1
text: |
  A pump is to raise {{ Q }} of water through a static head of {{ Hs }}. The pipes are {{ d }} in bore and {{ L }} long
  in all, with a Fanning friction factor of {{ f }} (the loss is $4fL/d$ velocity heads). Fittings and the exit lose
  {{ K }} velocity heads more.

  The design has $K_n = N\sqrt{Q}/(gH_m)^{3/4}$ = {{ Kn }}, with $N$ in rev/s, and a manometric efficiency of
  {{ eta_man }}. Water enters radially. The vanes curve forward: their outlet angle, measured as for backward vanes
  from the tangent that points against the motion, is {{ phi }}. The outlet width is {{ width_ratio }} times the
  diameter, and the vanes block {{ blockage }} of the circumference.
steps:
  - Velocity in the pipes: V = Q / area(d)
  - Manometric head: Hm = Hs + (4 * f * L / d + K) * velocity_head(V)
  - Speed: Kn = N[rev/s] * sqrt(Q[m3/s]) / (g[m/s2] * Hm[m])^(3/4)
  - Blade speed at outlet: u2[m/s] = pi * D2[m] * N[rev/s]
  - Velocity of flow at outlet: Vf2 = Q / ((1 - blockage) * pi * width_ratio * D2^2)
  - Whirl at outlet: Vw2 = u2 - Vf2 / tan(phi)
    note: The tangent of an obtuse angle is negative, so the whirl exceeds the blade speed.
  - Outlet diameter: g * Hm / eta_man = Vw2 * u2
    note: This is a cubic in $D_2$ with two positive roots. The smaller needs an absurd velocity of flow, so take the larger.
bounds:
  # The Euler head is least at the lower bound, which therefore lies between the two positive roots.
  D2: cbrt(Q * abs(cot(phi)) * 1 s / (2 * pi^2 * (1 - blockage) * width_ratio * N[rev/s])) to 2 m
symbols:
  width_ratio: k_B
  blockage: b
ask:
  Hm: { unit: m, marks: 2 }
  N: { unit: rev/s, marks: 1, prompt: the speed of the pump }
  D2: { unit: m, marks: 4, prompt: 'the diameter of the impeller, taking the larger of the two that fit' }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vw: Vw2, Vf: Vf2, vane: phi }
hints:
  - The pipeline fixes the head, and the specific speed then fixes the speed.
  - Write the blade speed and the velocity of flow in terms of the diameter, and solve the Euler equation by trial.
mistakes:
  - with: Hm = Hs + (f * L / d + K) * velocity_head(V)
    say: This is a Fanning factor, so the friction loss is $4fL/d$ velocity heads.
  - with: Vw2 = u2
    say: The whirl equals the blade speed only for radial vanes. Forward vanes add to it.
  - with: Vw2 = u2 + Vf2 / tan(phi)
    say: That is the triangle for backward vanes. With forward vanes the whirl exceeds the blade speed.
  - with: g * Hm = Vw2 * u2
    for: D2
    say: The impeller must supply the manometric head divided by the manometric efficiency.
examples:
  - given: { Hs: 30 m, Q: 0.045 m3/s, L: 36 m, f: 0.006, d: 150 mm, K: 2.4, Kn: 0.074, phi: 125 deg, width_ratio: 0.1, blockage: 5 %, eta_man: 75 % }
    answers: { Hm: 32.69694 m, N: 26.43976 rev/s, D2: 0.2380053 m }
