title: Jet on a moving curved vane
tags: [jets, moving-vane, power, efficiency]
level: 2
given:
  d: 40 to 100 mm step 1
  V: 15 to 40 m/s step 0.5
  speed_ratio: 0.2 to 0.55 step 0.01
  u: { formula: speed_ratio * V, unit: m/s, step: 0.5 }
  deflection: 120 to 170 deg step 1
text: |
  A jet of water {{ d }} in diameter leaves a fixed nozzle at {{ V }} and strikes the centre of a single smooth,
  symmetrical curved vane. The vane moves in the direction of the jet at a steady {{ u }}. Seen from the vane, the
  water is turned through {{ deflection }}.
steps:
  - Area of the jet: a = area(d)
  - Velocity relative to the vane: Vr = V - u
  - Mass striking the vane each second: mdot = rho * a * Vr
  - Outlet angle of the vane: phi = 180 deg - deflection
  - Force along the jet: Fx = mdot * Vr * (1 + cos(phi))
    note: On a smooth vane the relative velocity keeps its size and only changes direction.
  - Power given to the vane: P = Fx * u
  - Power of the jet: Pj = rho * a * V^3 / 2
    unit: kW
  - Efficiency: eta = P / Pj
    note: A single vane does best at $u = V/3$, and even a half circle then reaches only $16/27$.
ask:
  Fx: { unit: N, marks: 3, prompt: the force on the vane in the direction of the jet }
  P: { unit: kW, marks: 1 }
  eta: { unit: '%', marks: 1, prompt: 'the efficiency, taken on the kinetic energy that leaves the nozzle each second' }
symbols:
  mdot: '\dot{m}'
  deflection: '\delta'
figures:
  - { kind: jet, target: cup, V: V, d: d, u: u, deflection: deflection, Fx: Fx }
mistakes:
  - with: phi = deflection
    say: The outlet angle is 180° less the angle that the jet turns through.
  - with: mdot = rho * a * V
    say: The whole flow is caught only by a series of vanes. A single vane receives water at the relative velocity.
  - with: Pj = mdot * V^2 / 2
    say: The nozzle supplies its whole flow, $\rho a V$, whether or not it all reaches the vane.
hints:
  - Ride with the vane. It then looks like a fixed vane in a jet of speed $V - u$.
examples:
  - given: { d: 7.5 cm, V: 20 m/s, u: 8 m/s, deflection: 165 deg }
    answers: { Fx: 1250.668 N, P: 10.00534 kW, eta: 56.61866 % }
  - given: { d: 50 mm, V: 30 m/s, u: 12 m/s, deflection: 140 deg }
    answers: { Fx: 1123.509 N, P: 13.48211 kW, eta: 50.86208 % }
