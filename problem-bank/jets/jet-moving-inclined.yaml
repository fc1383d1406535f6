title: Jet on a moving inclined plate
tags: [jets, moving-plate, power, efficiency]
level: 2
given:
  d: 40 to 100 mm step 1
  V: 15 to 40 m/s step 0.5
  speed_ratio: 0.2 to 0.55 step 0.01
  u: { formula: speed_ratio * V, unit: m/s, step: 0.5 }
  theta: 30 to 70 deg step 1
text: |
  A jet of water {{ d }} in diameter leaves a fixed nozzle at {{ V }} and strikes a single smooth flat plate. The angle
  between the jet and the surface of the plate is {{ theta }}. The plate moves away from the nozzle, in the direction of
  the jet, at a steady {{ u }}.
steps:
  - Area of the jet: a = area(d)
  - Velocity relative to the plate: Vr = V - u
  - Mass striking the plate each second: mdot = rho * a * Vr
  - Force normal to the plate: Fn = mdot * Vr * sin(theta)
    note: Seen from the plate, the water loses the normal part of its relative velocity.
  - Component in the direction of motion: Fx = Fn * sin(theta)
  - Power given to the plate: P = Fx * u
    note: Only the component along the motion does work.
  - Power of the jet: Pj = rho * a * V^3 / 2
    unit: kW
  - Efficiency: eta = P / Pj
ask:
  Fn: { unit: N, marks: 2 }
  P: { unit: kW, marks: 2 }
  eta: { unit: '%', marks: 1, prompt: 'the efficiency, taken on the kinetic energy that leaves the nozzle each second' }
symbols:
  mdot: '\dot{m}'
figures:
  - { kind: jet, target: plate, V: V, d: d, u: u, angle: theta, Fn: Fn }
mistakes:
  - with: mdot = rho * a * V
    say: A single plate runs away from the jet, so water reaches it only at the relative velocity.
  - with: P = Fn * u
    say: The plate moves along the jet, not along its normal. Resolve the force first.
  - with: Pj = mdot * V^2 / 2
    say: The nozzle supplies its whole flow, $\rho a V$, whether or not it all reaches the plate.
hints:
  - Work with the velocity of the jet relative to the plate.
  - Power is the force in the direction of motion times the plate's speed.
examples:
  - given: { d: 7.5 cm, V: 30 m/s, u: 15 m/s, theta: 45 deg }
    answers: { Fn: 702.878 N, P: 7.455147 kW, eta: 12.5 % }
  - given: { d: 60 mm, V: 28 m/s, u: 9 m/s, theta: 60 deg }
    answers: { Fn: 883.9551 N, P: 6.889748 kW, eta: 22.20071 % }
