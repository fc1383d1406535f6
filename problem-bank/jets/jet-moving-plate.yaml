title: Jet on a moving flat plate
tags: [jets, moving-plate, power]
level: 1
given:
  d: 30 to 120 mm step 1
  V: 12 to 40 m/s step 0.5
  speed_ratio: 0.2 to 0.55 step 0.01
  u: { formula: speed_ratio * V, unit: m/s, step: 0.5 }
text: |
  A jet of water {{ d }} in diameter leaves a fixed nozzle at {{ V }} and strikes a single flat plate at right angles.
  The plate moves away from the nozzle, along the line of the jet, at a steady {{ u }}.
steps:
  - Area of the jet: a = area(d)
  - Velocity relative to the plate: Vr = V - u
  - Mass striking the plate each second: mdot = rho * a * Vr
    note: The rest of the nozzle's flow only makes the jet longer.
  - Force on the plate: F = mdot * Vr
    note: Along the jet, the water is slowed from $V$ to the plate's speed $u$.
  - Power given to the plate: P = F * u
ask:
  mdot: { unit: kg/s, marks: 1, prompt: the mass of water that strikes the plate each second }
  F: { unit: N, marks: 2 }
  P: { unit: W, marks: 1, prompt: the work done on the plate each second }
symbols:
  mdot: '\dot{m}'
figures:
  - { kind: jet, target: plate, V: V, d: d, u: u, Fx: F }
mistakes:
  - with: mdot = rho * a * V
    say: A single plate runs away from the jet, so water reaches it only at the relative velocity.
  - with: Vr = V + u
    say: The plate moves the same way as the jet, so the relative velocity is the difference.
  - with: P = F * V
    say: The force does work at the speed of the plate, not of the jet.
hints:
  - Ride with the plate. It then looks like a fixed plate in a slower jet.
examples:
  - given: { d: 10 cm, V: 15 m/s, u: 6 m/s }
    answers: { F: 636.1725 N, P: 3817.035 W }
  - given: { d: 80 mm, V: 25 m/s, u: 10 m/s }
    answers: { mdot: 75.39822 kg/s, F: 1130.973 N, P: 11309.73 W }
