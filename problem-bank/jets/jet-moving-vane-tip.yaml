title: Moving vane struck at its tip
tags: [jets, moving-vane, velocity-triangles]
level: 3
given:
  V1: 18 to 45 m/s step 0.5
  speed_ratio: 0.25 to 0.42 step 0.01
  u: { formula: speed_ratio * V1, unit: m/s, step: 0.5 }
  alpha: 15 to 30 deg step 1
  phi: 15 to 35 deg step 1
text: |
  A jet of water at {{ V1 }} meets one tip of a smooth, unsymmetrical curved vane that moves in a straight line at
  {{ u }}. The jet makes an angle of {{ alpha }} with the direction of motion, and glides on without shock. The vane
  turns the water back, and its outlet tip makes an angle of {{ phi }} with the direction opposite to the motion.
steps:
  - Whirl at inlet: Vw1 = V1 * cos(alpha)
  - Velocity of flow at inlet: Vf1 = V1 * sin(alpha)
  - Vane angle at inlet: tan(theta) = Vf1 / (Vw1 - u)
    note: For entry without shock, the tip must lie along the relative velocity.
  - Relative velocity: Vr = sqrt(Vf1^2 + (Vw1 - u)^2)
    also: Vr = Vf1 / sin(theta)
    note: The vane is smooth and both tips move at the same speed, so this holds at outlet too.
  - Whirl at outlet: Vw2 = Vr * cos(phi) - u
    note: A positive whirl here points against the vane's motion.
  - Velocity of flow at outlet: Vf2 = Vr * sin(phi)
  - Absolute velocity at outlet: V2 = sqrt(Vw2^2 + Vf2^2)
  - Work for each kilogram: w = (Vw1 + Vw2) * u
    also: w = (V1^2 - V2^2) / 2
    note: As a check, this equals the kinetic energy that the water loses, $(V_1^2 - V_2^2)/2$.
require:
  - Vw2 > 0.1 * V1
ask:
  theta: { unit: deg, marks: 2, prompt: 'the angle of the inlet tip, measured from the direction of motion' }
  Vr: { unit: m/s, marks: 1, prompt: the velocity of the water relative to the vane }
  V2: { unit: m/s, marks: 2, prompt: the absolute velocity of the water as it leaves }
  w: { unit: J/kg, marks: 2, prompt: the work done by each kilogram of water that strikes the vane }
figures:
  - kind: velocity-triangles
    machine: vane
    inlet: { u: u, V: V1, Vw: Vw1, Vf: Vf1, Vr: Vr, angle: alpha, vane: theta }
    outlet: { u: u, V: V2, Vw: Vw2, Vf: Vf2, Vr: Vr, vane: phi }
mistakes:
  - with: Vr = V1 - u
    say: The jet and the vane do not move along one line, so subtract their velocities as vectors.
  - with: w = (Vw1 - Vw2) * u
    say: The water leaves with its whirl reversed, so the change of whirl is the sum of the two sizes.
  - with: Vw2 = Vr * cos(phi)
    say: That is the component of the relative velocity. Take off the vane's speed to get the absolute whirl.
hints:
  - Draw the inlet triangle first. The relative velocity is the jet's velocity less the vane's, as vectors.
  - Carry the size of the relative velocity over to the outlet triangle.
examples:
  - given: { V1: 30 m/s, u: 11 m/s, alpha: 20 deg, phi: 25 deg }
    answers: { theta: 30.83157 deg, Vr: 20.02006 m/s, V2: 11.07373 m/s, w: 388.6863 J/kg }
