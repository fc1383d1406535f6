title: Power of a Pelton wheel
tags: [turbines, pelton]
level: 2
given:
  H: 30 to 400 m step 5
  Q: 200 to 900 L/s step 10
  u: 10 to 40 m/s step 0.5
  deflection: 160 to 170 deg step 1
  Cv: [0.97, 0.98, 0.99]
text: |
  A Pelton wheel takes {{ Q }} of water under a net head of {{ H }}. Its buckets move at {{ u }}
  and turn the jet through {{ deflection }}. The nozzle has $C_v$ = {{ Cv }}. Neglect friction in the buckets.
steps:
  - Jet velocity: V1 = Cv * sqrt(2 * g * H)
  - Bucket outlet angle: phi + deflection = 180 deg
  - Whirl at outlet: Vw2 = (V1 - u) * cos(phi) - u
    note: With no friction the water leaves at the relative speed it came in with. A positive whirl points against the bucket's motion.
  - Runner power: P = rho * Q * (V1 + Vw2) * u
  - Hydraulic efficiency: eta_h = 2 * (V1 + Vw2) * u / V1^2
    note: This is the runner's power over the jet's kinetic energy per second.
require:
  - 0.42 < u / V1 < 0.49
ask:
  V1: { unit: m/s, marks: 1 }
  P: { unit: kW, marks: 3, prompt: the power given to the runner }
  eta_h: { unit: '%', marks: 2, prompt: "the hydraulic efficiency, taken on the jet's kinetic energy" }
mistakes:
  - with: phi = deflection
    say: The outlet angle is 180° less the angle that the jet turns through.
examples:
  - given: { u: 10 m/s, Q: 700 L/s, H: 30 m, deflection: 160 deg, Cv: 0.98 }
    answers: { V1: 23.77586 m/s, P: 187.0465 kW, eta_h: 94.5386 % }
