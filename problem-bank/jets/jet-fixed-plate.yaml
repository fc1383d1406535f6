title: Jet on a fixed flat plate
tags: [jets, fixed-plate, momentum]
level: 1
given:
  d: 20 to 100 mm step 1
  V: 8 to 40 m/s step 0.5
  S: [0.8, 0.82, 0.85, 0.88, 0.9, 0.92, 1.05, 1.1, 1.15, 1.2]
text: |
  A jet of liquid of specific gravity {{ S }} is {{ d }} in diameter and moves at {{ V }}. It strikes a large fixed flat
  plate at right angles and spreads out along it. The density $\rho$ is that of water.
steps:
  - Area of the jet: a = area(d)
  - Mass flow rate: mdot = S * rho * a * V
    note: The liquid's density is $S$ times that of water.
  - Force on the plate: F = mdot * V
    note: The liquid leaves along the plate, so it loses all its momentum in the direction of the jet.
ask:
  mdot: { unit: kg/s, marks: 1, prompt: the mass of liquid that strikes the plate each second }
  F: { unit: N, marks: 2 }
symbols:
  mdot: '\dot{m}'
figures:
  - { kind: jet, target: plate, V: V, d: d, Fx: F }
mistakes:
  - with: mdot = rho * a * V
    say: The liquid is not water. Multiply the density of water by the specific gravity.
  - with: F = mdot * V / 2
    say: Force is the rate of change of momentum, which has no half in it.
  - with: F = 2 * mdot * V
    say: The liquid does not bounce back. It leaves along the plate, with no velocity in the jet's direction.
hints:
  - Force is the mass that arrives each second times its change of velocity.
examples:
  - given: { d: 75 mm, V: 20 m/s, S: 1 }
    answers: { F: 1767.146 N }
  - given: { d: 40 mm, V: 30 m/s, S: 0.8 }
    answers: { F: 904.7787 N }
  - given: { d: 60 mm, V: 18 m/s, S: 1.2 }
    answers: { mdot: 61.07256 kg/s, F: 1099.306 N }
