title: Rise of pressure through an impeller
tags: [pumps, centrifugal, velocity-triangles, heads]
level: 2
given:
  N: 900 to 1500 rpm step 10
  D2: 28 to 50 cm step 1
  ratio: 0.42 to 0.55 step 0.01
  D1: { formula: ratio * D2, unit: cm, step: 1 }
  B2: 1.2 to 3.2 cm step 0.1
  taper: 1.6 to 2.1 step 0.1
  B1: { formula: taper * B2, unit: cm, step: 0.1 }
  flow_ratio: 0.11 to 0.16 step 0.01
  Q: { formula: 'flow_ratio * rim_speed(D2, N) * pi * D2 * B2', unit: L/s, step: 1 }
  phi: 22 to 32 deg step 1
text: |
  An impeller turning at {{ N }} passes {{ Q }} of water. It is {{ D1 }} in diameter and {{ B1 }} wide at inlet, and
  {{ D2 }} in diameter and {{ B2 }} wide at outlet, where its vanes are curved back at {{ phi }} to the tangent. Water
  enters radially. Neglect losses in the impeller and the thickness of the vanes.
steps:
  - Velocity of flow at inlet: Q = pi * D1 * B1 * Vf1
    also: D1 * B1 * Vf1 = D2 * B2 * Vf2
  - Velocity of flow at outlet: Q = pi * D2 * B2 * Vf2
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Relative velocity at outlet: Vr2 = Vf2 / sin(phi)
  - Rise in pressure head: rise = (Vf1^2 + u2^2 - Vr2^2) / (2 * g)
    note: >-
      The impeller adds $V_{w2} u_2/g$. Take away the gain in velocity head, $(V_2^2 - V_{f1}^2)/2g$, and use the outlet
      triangle: this is what remains.
symbols:
  rise: '\Delta h_p'
ask:
  Vf2: { unit: m/s, marks: 1 }
  rise: { unit: m, marks: 4, prompt: the rise in pressure head from the inlet of the impeller to its outlet }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vf: Vf2, Vr: Vr2, vane: phi }
hints:
  - Apply the energy equation across the impeller, with the Euler head as the energy added.
  - Part of the Euler head leaves the impeller as velocity head, and is not yet pressure.
mistakes:
  - with: Vr2 = Vf2 * cos(phi)
    say: The relative velocity is the hypotenuse, $V_{f2}/\sin\phi$. It takes the cosecant, not the cosine.
  - with: rise = (u2 - Vf2 / tan(phi)) * u2 / g
    say: That is the whole Euler head. Part of it leaves the impeller as velocity head.
examples:
  - given: { Q: 15 L/s, D1: 20 cm, D2: 40 cm, B1: 1.6 cm, B2: 0.8 cm, N: 1200 rpm, phi: 30 deg }
    answers: { Vf2: 1.492078 m/s, rise: 31.85402 m }
