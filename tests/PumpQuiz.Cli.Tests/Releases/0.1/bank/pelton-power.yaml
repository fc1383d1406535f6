title: Power of a Pelton wheel
tags: [turbines, pelton, power, efficiency]
level: 2
given:
  H: 30 to 400 m step 5
  Q: 200 to 900 L/s step 10
  u: 10 to 40 m/s step 0.5
  deflection: 160 to 170 deg step 1
  Cv: [0.97, 0.98, 0.99]
text: |
  A Pelton wheel on test takes {{ Q }} of water under a net head of {{ H }}. Its buckets move at {{ u }}
  and turn the jet through {{ deflection }}. The nozzle's coefficient of velocity is {{ Cv }}. Neglect friction in the buckets.
steps:
  - Jet velocity: V1 = Cv * sqrt(2 * g * H)
  - Bucket outlet angle: phi + deflection = 180 deg
  - Whirl at outlet: Vw2 = (V1 - u) * cos(phi) - u
    note: With no friction the water leaves at the relative speed it came in with. A positive whirl points against the bucket's motion.
  - Runner power: P = rho * Q * (V1 + Vw2) * u
    note: The force on the buckets is the mass flow times the change of whirl, and it works at the bucket speed.
  - Hydraulic efficiency: eta_h = 2 * (V1 + Vw2) * u / V1^2
    note: This is the runner's power over the jet's kinetic energy per second. It is greatest when $u = V_1/2$.
require:
  # Some wheels run below their best speed, or every student's efficiency would be the same.
  - 0.36 < u / V1 < 0.49
ask:
  V1: { unit: m/s, marks: 1 }
  P: { unit: kW, marks: 3, prompt: the power given to the runner }
  eta_h: { unit: '%', marks: 2, prompt: "the hydraulic efficiency, taken on the jet's kinetic energy" }
symbols:
  deflection: '\delta'
figures:
  - kind: velocity-triangles
    machine: pelton
    show: solution
    inlet: { u: u, V: V1 }
    outlet: { u: u, Vw: Vw2, Vr: V1 - u, vane: phi }
mistakes:
  - with: phi = deflection
    say: The outlet angle is 180° less the angle that the jet turns through.
  - with: Vw2 = (V1 - u) * cos(phi)
    say: That is the component of the relative velocity. Take off the bucket speed to get the absolute whirl.
  - with: eta_h = P / (rho * g * Q * H)
    say: This efficiency is taken on the jet's kinetic energy, which leaves out the loss in the nozzle.
hints:
  - The water meets the bucket at a relative velocity of $V_1 - u$, and leaves at the same relative speed.
  - Find the whirl at outlet from the outlet triangle, then use the change of whirl.
examples:
  - given: { u: 10 m/s, Q: 700 L/s, H: 30 m, deflection: 160 deg, Cv: 0.98 }
    answers: { V1: 23.77586 m/s, P: 187.0465 kW, eta_h: 94.5386 % }
  - given: { u: 30 m/s, Q: 500 L/s, H: 250 m, deflection: 165 deg, Cv: 0.97 }
    answers: { V1: 67.93463 m/s, P: 1118.65 kW, eta_h: 96.95535 % }
