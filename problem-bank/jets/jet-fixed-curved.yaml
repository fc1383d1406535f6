title: Jet at the centre of a fixed curved vane
tags: [jets, fixed-vane, momentum]
level: 1
given:
  d: 25 to 90 mm step 1
  V: 12 to 45 m/s step 0.5
  deflection: 110 to 170 deg step 1
text: |
  A jet of water {{ d }} in diameter moves at {{ V }} and strikes the centre of a smooth, fixed, symmetrical curved vane.
  The jet divides, and each half is turned through {{ deflection }} from its original direction.
steps:
  - Area of the jet: a = area(d)
  - Mass flow rate: mdot = rho * a * V
  - Outlet angle of the vane: phi = 180 deg - deflection
    note: This is the angle between the leaving water and the line back to the nozzle.
  - Force along the jet: Fx = mdot * V * (1 + cos(phi))
    note: The velocity along the jet changes from $V$ to $-V\cos\phi$. The sideways forces of the two halves cancel.
ask:
  mdot: { unit: kg/s, marks: 1, prompt: the mass of water that strikes the vane each second }
  Fx: { unit: N, marks: 3, prompt: the force on the vane in the direction of the jet }
symbols:
  mdot: '\dot{m}'
  deflection: '\delta'
figures:
  - { kind: jet, target: cup, V: V, d: d, deflection: deflection, Fx: Fx }
mistakes:
  - with: phi = deflection
    say: The outlet angle is 180° less the angle that the jet turns through.
  - with: Fx = mdot * V
    say: That is the force on a flat plate. This vane sends the water back, which adds to the force.
  - with: Fx = 2 * mdot * V
    say: The force doubles only if the jet is turned through a full 180°.
hints:
  - On a smooth fixed vane the water keeps its speed. Find its component along the jet as it leaves, with its sign.
examples:
  - given: { d: 50 mm, V: 40 m/s, deflection: 120 deg }
    answers: { Fx: 4712.389 N }
  - given: { d: 65 mm, V: 24 m/s, deflection: 150 deg }
    answers: { mdot: 79.63937 kg/s, Fx: 3566.618 N }
