title: Both components of the force on a fixed vane
tags: [jets, fixed-vane, momentum]
level: 2
given:
  d: 30 to 90 mm step 1
  V: 12 to 36 m/s step 0.5
  deflection: 50 to 145 deg step 5
  k: 0.82 to 0.95 step 0.01
text: |
  A jet of water {{ d }} in diameter moves at {{ V }} and glides on to one tip of a fixed curved vane. The vane turns
  the whole jet to one side, through {{ deflection }} from its original direction. Friction slows the water to {{ k }}
  times its speed at entry. Neglect the weight of the water.
steps:
  - Area of the jet: a = area(d)
  - Mass flow rate: mdot = rho * a * V
    note: The same mass leaves as enters. The slower stream is thicker.
  - Speed at outlet: V2 = k * V
  - Force along the jet: Fx = mdot * (V - V2 * cos(deflection))
    note: The force on the vane is the momentum that comes in each second less the momentum that goes out.
  - Force across the jet: Fy = mdot * V2 * sin(deflection)
    note: The vane is pushed away from the side to which it turns the water.
  - Resultant force: F = sqrt(Fx^2 + Fy^2)
  - Direction of the resultant: tan(gamma) = Fy / Fx
ask:
  Fx: { unit: N, marks: 2, prompt: the component of the force on the vane along the incoming jet }
  Fy: { unit: N, marks: 2, prompt: the size of the component at right angles to the incoming jet }
  F: { unit: N, marks: 1 }
  gamma: { unit: deg, marks: 1, prompt: the acute angle between the resultant and the incoming jet }
symbols:
  mdot: '\dot{m}'
  deflection: '\delta'
figures:
  - { kind: jet, target: vane, V: V, d: d, deflection: deflection, Fx: Fx, Fy: Fy }
mistakes:
  - with: Fx = mdot * (V + V2 * cos(deflection))
    say: The plus sign goes with the outlet angle. With the angle turned through, the change of velocity is $V - V_2\cos\delta$.
  - with: V2 = V
    say: This vane is not smooth, so the water leaves more slowly than it came.
  - with: F = Fx + Fy
    say: The components are at right angles, so they add by Pythagoras.
hints:
  - Resolve the outlet velocity along and across the incoming jet, and apply the momentum equation in each direction.
examples:
  - given: { d: 50 mm, V: 25 m/s, deflection: 60 deg, k: 0.9 }
    answers: { Fx: 674.9515 N, Fy: 956.4958 N, F: 1170.66 N, gamma: 54.79128 deg }
