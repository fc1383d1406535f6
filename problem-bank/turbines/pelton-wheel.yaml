title: Pelton wheel of given size and speed
tags: [turbines, pelton, power, efficiency]
level: 2
given:
  H: 200 to 800 m step 5
  N: 500, 600, 750 or 1000 rpm
  # Some wheels run below their best speed, or every student's efficiency would be the same.
  speed_ratio: 0.3 to 0.48 step 0.005
  D: { formula: 'speed_ratio * sqrt(2 * g * H) * 60 s / (pi * N[rpm])', unit: m, step: 0.01 }
  jet_ratio: 11 to 18 step 0.5
  Q: { formula: area(D / jet_ratio) * sqrt(2 * g * H), unit: m3/s, figures: 2 }
  phi: 10 to 20 deg step 1
  Cv: [0.97, 0.98, 0.99]
text: |
  A Pelton wheel with a mean bucket diameter of {{ D }} is tested at {{ N }} under a net head of {{ H }}. Its nozzle
  passes {{ Q }} and has a coefficient of velocity of {{ Cv }}. The side clearance angle of the buckets is {{ phi }}:
  they turn the jet through 180° less this angle. Neglect friction in the buckets.
steps:
  - Water power at the nozzle: P_water = water_power(Q, H)
  - Jet velocity: V1 = jet_velocity(Cv, H)
  - Bucket speed: u = rim_speed(D, N)
  - Relative velocity: Vr = V1 - u
  - Whirl at outlet: Vw2 = Vr * cos(phi) - u
    note: A positive whirl points against the bucket's motion. A negative one means that the water still moves forward as it leaves.
  - Runner power: P = rho * Q * (V1 + Vw2) * u
  - Power of the jet: Pj = rho * Q * V1^2 / 2
    also: Pj = Cv^2 * P_water
    unit: kW
    note: This is less than the water power by the loss in the nozzle.
  - Hydraulic efficiency: eta_h = P / Pj
ask:
  P_water: { unit: kW, marks: 1, prompt: the water power supplied to the nozzle }
  P: { unit: kW, marks: 3, prompt: the power given to the runner }
  eta_h: { unit: '%', marks: 1, prompt: "the hydraulic efficiency, taken on the jet's kinetic energy" }
figures:
  - kind: velocity-triangles
    machine: pelton
    inlet: { u: u, V: V1, Vr: Vr }
    outlet: { u: u, Vw: Vw2, Vr: Vr, vane: phi }
mistakes:
  - with: eta_h = P / P_water
    say: This efficiency is taken on the jet's kinetic energy, which leaves out the loss in the nozzle.
  - with: Vw2 = Vr * cos(phi)
    say: That is the component of the relative velocity. Take off the bucket speed to get the absolute whirl.
  - with: P_water = rho * Q * jet_velocity(Cv, H)^2 / 2
    say: That is the power of the jet. The power supplied to the nozzle is $\rho g Q H$.
hints:
  - Find the speeds of the jet and of the buckets, then draw the outlet triangle.
examples:
  - given: { D: 1 m, N: 1000 rpm, H: 700 m, phi: 15 deg, Q: 0.1 m3/s, Cv: 0.98 }
    answers: { P_water: 686.7 kW, eta_h: 97.53178 % }
  - given: { D: 1.2 m, N: 600 rpm, H: 400 m, phi: 12 deg, Q: 0.6 m3/s, Cv: 0.99 }
    answers: { P_water: 2354.4 kW, P: 2237.408 kW, eta_h: 96.96045 % }
