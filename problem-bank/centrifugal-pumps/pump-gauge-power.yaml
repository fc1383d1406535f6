title: Head and power from pressures at the flanges
tags: [pumps, centrifugal, heads, power]
level: 2
given:
  dd: [65, 80, 100, 125, 150 mm]
  widening: [1.25, 1.5]
  ds: { formula: widening * dd, unit: mm, step: 25 }
  speed: 3.5 to 5.5 m/s step 0.1
  Q: { formula: speed * area(dd), unit: L/s, step: 1 }
  ps: 55 to 90 kPa step 1
  pd: 200 to 340 kPa step 5
  dz: 350 to 900 mm step 50
  eta_o: 66 to 82 % step 1
text: |
  A pump delivers {{ Q }} of water with an overall efficiency of {{ eta_o }}. A gauge on its {{ ds }} suction branch
  reads {{ ps }}, and one on its {{ dd }} delivery branch reads {{ pd }}. Both pressures are absolute. The delivery
  gauge is {{ dz }} above the suction gauge.
steps:
  - Velocity in the suction branch: Vs = Q / area(ds)
  - Velocity in the delivery branch: Vd = Q / area(dd)
  - Manometric head: Hm = (pd - ps) / (rho * g) + (Vd^2 - Vs^2) / (2 * g) + dz
    note: This is the rise in total head from gauge to gauge, so pressure, velocity and height all count.
  - Shaft power: P = water_power(Q, Hm) / eta_o
    unit: kW
symbols:
  dz: '\Delta z'
ask:
  Hm: { unit: m, marks: 3, prompt: 'the manometric head, taken as the rise in total head across the pump' }
  P: { unit: kW, marks: 2, prompt: the power needed at the shaft }
figures:
  - { kind: installation, suction-gauge: ps, delivery-gauge: pd, gauge-rise: dz, suction-pipe: [ds], delivery-pipe: [dd] }
hints:
  - Write the total head at each gauge, and subtract.
mistakes:
  - with: Hm = (pd - ps) / (rho * g)
    say: The water also gains velocity head and height between the gauges.
  - with: Hm = (pd + ps) / (rho * g) + (Vd^2 - Vs^2) / (2 * g) + dz
    say: The suction reading is an absolute pressure, not a vacuum, so it is subtracted.
  - with: P = water_power(Q, Hm) * eta_o
    say: The shaft supplies more power than the water gains, so divide by the efficiency.
examples:
  - given: { ds: 120 mm, dd: 100 mm, ps: 60 kPa, pd: 240 kPa, dz: 350 mm, Q: 45 L/s, eta_o: 82 % }
    answers: { Hm: 19.56491 m, P: 10.53284 kW }
