title: Inlet vane angle and the direction of the leaving water
tags: [pumps, centrifugal, velocity-triangles]
level: 2
given:
  N: 900 to 1500 rpm step 10
  D2: 280 to 520 mm step 10
  ratio: 0.4 to 0.52 step 0.01
  D1: { formula: ratio * D2, unit: mm, step: 5 }
  flow_ratio: 0.13 to 0.2 step 0.005
  Vf: { formula: 'flow_ratio * rim_speed(D2, N)', unit: m/s, step: 0.1 }
  phi: 24 to 40 deg step 1
text: |
  An impeller {{ D1 }} in diameter at inlet and {{ D2 }} at outlet turns at {{ N }}. Water enters it radially and keeps
  a velocity of flow of {{ Vf }}. At outlet the vanes are curved back at {{ phi }}. All angles are measured from the
  tangent.
steps:
  - Blade speed at inlet: u1 = rim_speed(D1, N)
  - Vane angle at inlet: tan(theta) = Vf / u1
    note: To avoid shock the vane must lie along the relative velocity.
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Whirl at outlet: Vw2 = u2 - Vf / tan(phi)
  - Absolute velocity at outlet: V2 = sqrt(Vw2^2 + Vf^2)
  - Flow angle at outlet: tan(beta) = Vf / Vw2
    also: sin(beta) = Vf / V2
    note: Fixed guide vanes round the impeller would be set at this angle.
require:
  - u2 < 35 m/s
ask:
  theta: { unit: deg, marks: 2, prompt: the vane angle at inlet for entry without shock }
  V2: { unit: m/s, marks: 2, tolerance: 1.5 %, prompt: the absolute velocity of the water leaving the impeller }
  beta: { unit: deg, marks: 1, prompt: the acute angle that this velocity makes with the tangent }
figures:
  - kind: velocity-triangles
    inlet: { u: u1, Vf: Vf, vane: theta }
    outlet: { u: u2, Vw: Vw2, Vf: Vf, vane: phi, V: V2, angle: beta }
hints:
  - A moving vane follows the relative velocity. The casing sees the absolute velocity.
mistakes:
  - with: tan(theta) = u1 / Vf
    say: That angle is measured from the radius. Measure it from the tangent.
  - with: V2 = Vf / sin(phi)
    say: That is the velocity relative to the vane. The absolute velocity has the components $V_{w2}$ and $V_f$.
  - with: tan(beta) = Vf / u2
    say: The tangential component of the water's velocity is the whirl, not the blade speed.
  - with: V2 = Vw2
    say: That is only the whirl. The absolute velocity also has the velocity of flow as a component.
examples:
  - given: { D1: 180 mm, D2: 400 mm, N: 1200 rpm, Vf: 3.2 m/s, phi: 28 deg }
    answers: { theta: 15.79844 deg, V2: 19.38043 m/s, beta: 9.503918 deg }
