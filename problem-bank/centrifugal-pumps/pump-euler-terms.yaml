title: The three terms of the Euler head
tags: [pumps, centrifugal, velocity-triangles, heads]
level: 2
given:
  u2: 18 to 32 m/s step 0.2
  ratio: 0.46 to 0.58 step 0.01
  u1: { formula: ratio * u2, unit: m/s, step: 0.1 }
  flow_ratio: 0.1 to 0.14 step 0.005
  Vf: { formula: flow_ratio * u2, unit: m/s, step: 0.1 }
  phi: 26 to 40 deg step 1
text: |
  The vanes of an impeller move at {{ u1 }} at inlet and {{ u2 }} at outlet, where they are curved back at {{ phi }} to
  the tangent. Water enters radially, and its velocity of flow is {{ Vf }} throughout. The Euler head is the sum of three
  terms: the gain in kinetic head, the centrifugal head, and the head gained as the relative flow slows down.
steps:
  - Whirl at outlet: Vw2 = u2 - Vf / tan(phi)
  - Kinetic term: Hk = Vw2^2 / (2 * g)
    note: This is $(V_2^2 - V_1^2)/2g$, since $V_2^2 = V_{w2}^2 + V_f^2$ and $V_1 = V_f$. The casing must turn it into pressure.
  - Centrifugal term: Hc = (u2^2 - u1^2) / (2 * g)
  - Relative velocity at outlet: Vr2 = Vf / sin(phi)
  - Relative term: Hr = (u1^2 + Vf^2 - Vr2^2) / (2 * g)
    note: This is $(V_{r1}^2 - V_{r2}^2)/2g$, since radial entry makes $V_{r1}^2 = u_1^2 + V_f^2$.
  - Euler head: He = Hk + Hc + Hr
    also: He = sqrt(2 * g * Hk) * u2 / g
    note: As a check, $V_{w2} u_2/g$ gives the same head.
ask:
  Hk: { unit: m, marks: 2, prompt: the gain in kinetic head }
  Hc: { unit: m, marks: 1, prompt: the centrifugal head }
  Hr: { unit: m, marks: 2, prompt: the head gained from the change in relative velocity }
  He: { unit: m, marks: 1, prompt: the Euler head }
figures:
  - kind: velocity-triangles
    inlet: { u: u1, Vf: Vf }
    outlet: { u: u2, Vw: Vw2, Vf: Vf, vane: phi, Vr: Vr2 }
hints:
  - Draw both triangles. Each term is a difference of squares of one kind of velocity, over $2g$.
mistakes:
  - with: Hr = (Vr2^2 - u1^2 - Vf^2) / (2 * g)
    say: Pressure rises as the relative flow slows down, so this term is inlet less outlet.
  - with: Hc = (u2 - u1)^2 / (2 * g)
    say: The centrifugal head depends on $u_2^2 - u_1^2$, which is not $(u_2 - u_1)^2$.
examples:
  - given: { u1: 13 m/s, u2: 26 m/s, Vf: 3 m/s, phi: 32 deg }
    answers: { Hk: 22.90507 m, Hc: 25.84098 m, Hr: 7.438857 m, He: 56.1849 m }
