title: Pelton wheel with friction in the buckets
tags: [turbines, pelton, friction, velocity-triangles]
level: 2
given:
  d: 70 to 200 mm step 5
  V1: 55 to 110 m/s step 1
  speed_ratio: 0.44 to 0.49 step 0.01
  u: { formula: speed_ratio * V1, unit: m/s, step: 0.5 }
  deflection: 160 to 170 deg step 1
  k: 0.75 to 0.93 step 0.01
text: |
  A jet {{ d }} in diameter strikes the buckets of a Pelton wheel at {{ V1 }}. The buckets move at {{ u }} and turn the
  water through {{ deflection }}. Friction reduces the water's velocity relative to the buckets to {{ k }} times its
  value at inlet.
steps:
  - Mass flow rate: mdot = rho * area(d) * V1
  - Relative velocity at inlet: Vr1 = V1 - u
  - Relative velocity at outlet: Vr2 = k * Vr1
  - Bucket outlet angle: phi = 180 deg - deflection
  - Force on the buckets: F = mdot * (Vr1 + Vr2 * cos(phi))
    note: The bucket speed is the same at inlet and outlet, so the change of whirl is the same in relative terms as in absolute ones.
  - Runner power: P = F * u
  - Power of the jet: Pj = mdot * V1^2 / 2
    unit: kW
  - Hydraulic efficiency: eta_h = P / Pj
  - Power lost to bucket friction: Pf = mdot * Vr1^2 * (1 - k^2) / 2
    note: This is the fall in the kinetic energy of the relative motion. What remains of the jet's power leaves with the water.
ask:
  F: { unit: kN, marks: 3, prompt: the force on the buckets in the direction of their motion }
  P: { unit: kW, marks: 1, prompt: the power given to the runner }
  eta_h: { unit: '%', marks: 1, prompt: "the hydraulic efficiency, taken on the jet's kinetic energy" }
  Pf: { unit: kW, marks: 1, prompt: the power turned into heat by friction in the buckets }
symbols:
  mdot: '\dot{m}'
  deflection: '\delta'
figures:
  - kind: velocity-triangles
    machine: pelton
    inlet: { u: u, V: V1, Vr: Vr1 }
    outlet: { u: u, Vr: Vr2, vane: phi }
mistakes:
  - with: Vr2 = Vr1
    say: These buckets are not smooth, so the relative velocity is less at outlet.
  - with: phi = deflection
    say: The outlet angle is 180° less the angle that the jet turns through.
  - with: mdot = rho * area(d) * (V1 - u)
    say: That is the flow on to a single vane. A wheel of buckets catches the whole jet.
  - with: Pf = Pj - P
    say: That also counts the kinetic energy of the leaving water, which is not lost in the buckets.
hints:
  - Friction acts on the relative velocity, so apply the factor to $V_1 - u$.
examples:
  - given: { d: 120 mm, V1: 80 m/s, u: 36 m/s, deflection: 165 deg, k: 0.85 }
    answers: { F: 72.49596 kN, P: 2609.855 kW, eta_h: 90.14133 %, Pf: 243.0417 kW }
