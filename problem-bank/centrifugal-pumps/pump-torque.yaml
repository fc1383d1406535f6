title: Torque that an impeller exerts on the water
tags: [pumps, centrifugal, velocity-triangles, power]
level: 2
given:
  D2: 0.25 to 0.6 m step 0.01
  u2: 14 to 30 m/s step 0.5
  flow_ratio: 0.1 to 0.15 step 0.01
  Vf2: { formula: flow_ratio * u2, unit: m/s, step: 0.1 }
  width_ratio: 0.04 to 0.1 step 0.01
  Q: { formula: pi * D2^2 * width_ratio * Vf2, unit: m3/min, figures: 2 }
  phi: 22 to 38 deg step 1
text: |
  An impeller {{ D2 }} in diameter passes {{ Q }} of water. Its rim moves at {{ u2 }}. At outlet the vanes are curved
  back at {{ phi }} to the tangent and the velocity of flow is {{ Vf2 }}. Water enters radially.
steps:
  - Whirl at outlet: Vw2 = u2 - Vf2 / tan(phi)
  - Torque: T = rho * Q * Vw2 * D2 / 2
    note: Torque is the angular momentum given to the water each second. With radial entry the water brings none in.
  - Power given to the water: P = rho * Q * Vw2 * u2
    also: P = T * u2 / (D2 / 2)
    note: This is the torque times the angular speed, $2u_2/D_2$.
ask:
  Vw2: { unit: m/s, marks: 1, prompt: the velocity of whirl at outlet }
  T: { unit: N m, marks: 2, prompt: the torque that the impeller exerts on the water }
  P: { unit: kW, marks: 1, prompt: the power that the impeller gives to the water }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vw: Vw2, Vf: Vf2, vane: phi }
hints:
  - Each kilogram of water leaves with an angular momentum equal to its whirl times the radius.
mistakes:
  - with: T = rho * Q * Vw2 * D2
    say: The arm of the whirl is the radius of the impeller, not its diameter.
  - with: T = rho * Q * u2 * D2 / 2
    say: The water leaves with the whirl $V_{w2}$, which is less than the speed of the rim.
  - with: Vw2 = u2 + Vf2 / tan(phi)
    say: Vanes that curve back make the whirl less than the blade speed.
examples:
  - given: { D2: 1.3 m, Q: 3.5 m3/min, u2: 10 m/s, Vf2: 1.6 m/s, phi: 30 deg }
    answers: { Vw2: 7.228719 m/s, T: 274.0889 N m }
  - given: { D2: 0.4 m, Q: 6 m3/min, u2: 24 m/s, Vf2: 2.8 m/s, phi: 26 deg }
    answers: { T: 365.183 N m, P: 43.82196 kW }
