title: Jet on a fixed inclined plate
tags: [jets, fixed-plate, momentum]
level: 1
given:
  d: 25 to 100 mm step 1
  V: 10 to 40 m/s step 0.5
  theta: 25 to 75 deg step 1
text: |
  A jet of water {{ d }} in diameter moves at {{ V }} and strikes a smooth fixed flat plate. The angle between the jet
  and the surface of the plate is {{ theta }}. Neglect the weight of the water.
steps:
  - Area of the jet: a = area(d)
  - Mass flow rate: mdot = rho * a * V
  - Force normal to the plate: Fn = mdot * V * sin(theta)
    note: A smooth plate can push only along its normal, and it destroys the velocity $V\sin\theta$ in that direction.
  - Component along the jet: Fx = Fn * sin(theta)
  - Component across the jet: Fy = Fn * cos(theta)
ask:
  Fn: { unit: N, marks: 2 }
  Fx: { unit: N, marks: 1, prompt: the component of that force in the direction of the jet }
  Fy: { unit: N, marks: 1, prompt: the size of its component at right angles to the jet }
symbols:
  mdot: '\dot{m}'
figures:
  - { kind: jet, target: plate, V: V, d: d, angle: theta, Fn: Fn, Fx: Fx, Fy: Fy }
mistakes:
  - with: Fn = mdot * V * cos(theta)
    say: The angle is measured from the plate, not from its normal, so the normal velocity is $V\sin\theta$.
  - with: [Fx = Fn * cos(theta), Fy = Fn * sin(theta)]
    say: The normal makes an angle of $90^\circ - \theta$ with the jet, so the component along the jet takes the sine.
  - with: Fx = mdot * V
    say: The water keeps part of its forward momentum as it runs along an inclined plate.
hints:
  - Apply the momentum equation along the normal to the plate first, then resolve that force.
examples:
  - given: { d: 75 mm, V: 25 m/s, theta: 60 deg }
    answers: { Fn: 2391.239 N, Fx: 2070.874 N, Fy: 1195.62 N }
  - given: { d: 7.5 cm, V: 30 m/s, theta: 45 deg }
    answers: { Fn: 2811.512 N, Fx: 1988.039 N, Fy: 1988.039 N }
  - given: { d: 50 mm, V: 22 m/s, theta: 35 deg }
    answers: { Fn: 545.0879 N, Fx: 312.6496 N, Fy: 446.5099 N }
