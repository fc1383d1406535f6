title: Jet on a wheel of flat vanes
tags: [jets, series-of-vanes, power, efficiency]
level: 2
given:
  d: 30 to 80 mm step 1
  V: 12 to 32 m/s step 0.5
  D: 0.9 to 2 m step 0.1
  speed_ratio: 0.22 to 0.6 step 0.01
  N: { formula: speed_ratio * V * 60 s / (pi * D) * 1 rpm, unit: rpm, step: 5 }
text: |
  A jet of water {{ d }} in diameter moves at {{ V }} and strikes a series of flat vanes fixed round a wheel. The vanes
  meet the jet at right angles on a circle {{ D }} in diameter, and are so close together that all the water strikes
  them. The wheel turns at {{ N }}.
steps:
  - Area of the jet: a = area(d)
  - Vane speed: u = rim_speed(D, N)
  - Mass striking the vanes each second: mdot = rho * a * V
    note: A new vane keeps entering the jet, so the wheel takes the nozzle's whole flow.
  - Force on the vanes: F = mdot * (V - u)
  - Torque on the wheel: T = F * D / 2
  - Power given to the wheel: P = F * u
    also: P = T * angular_speed(N)
  - Power of the jet: Pj = mdot * V^2 / 2
    unit: kW
  - Efficiency: eta = P / Pj
    note: This is $2u(V - u)/V^2$, which is greatest, at 50 %, when $u = V/2$.
ask:
  F: { unit: N, marks: 2 }
  T: { unit: N m, marks: 1 }
  P: { unit: kW, marks: 1 }
  eta: { unit: '%', marks: 1, prompt: "the efficiency, taken on the jet's kinetic energy" }
symbols:
  mdot: '\dot{m}'
mistakes:
  - with: F = rho * a * (V - u)^2
    say: That is the force on a single plate. A series of vanes catches the whole flow, $\rho a V$.
  - with: T = F * D
    say: The force acts at the radius, which is half the diameter.
  - with: F = mdot * V
    say: The water is slowed only to the speed of the vanes, not to rest.
hints:
  - How much of the nozzle's flow misses the wheel? How fast is the water moving along the jet after it strikes?
examples:
  - given: { d: 70 mm, V: 26 m/s, D: 1.2 m, N: 160 rpm }
    answers: { F: 1595.643 N, T: 957.3857 N m, P: 16.04115 kW, eta: 47.4307 % }
