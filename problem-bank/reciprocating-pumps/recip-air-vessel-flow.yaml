title: Flow into and out of an air vessel
tags: [pumps, reciprocating, air-vessels]
level: 2
given:
  D: 120 to 280 mm step 10
  stroke_ratio: 1.3 to 2 step 0.05
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  N: 35 to 80 rpm step 1
  theta: [10, 15, 20, 25, 65, 70, 75, 80, 100, 105, 110, 115, 155, 160, 165, 170 deg]
text: |
  A double-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }} with simple harmonic motion. A large
  air vessel beside the cylinder keeps the flow in the delivery pipe steady. Consider the instant when the crank has
  turned {{ theta }} from the start of a stroke. Neglect slip and the piston rod.
steps:
  - Piston area: A = area(D)
  - Steady flow in the delivery pipe: Qm = 2 * A * L * N[rpm] / 60 s
    note: Beyond the vessel the pipe carries the mean discharge of the pump.
  - Angular speed of the crank: omega = angular_speed(N)
    unit: rad/s
  - Piston velocity: Vp = omega * L / 2 * sin(theta)
  - Flow from the cylinder: Qp = A * Vp
  - Flow through the neck of the vessel: Qv = abs(Qp - Qm)
    note: The vessel stores any surplus and makes up any shortfall.
ask:
  Qm: { unit: L/s, marks: 1 }
  Qp: { unit: L/s, marks: 2, prompt: the flow from the cylinder at this instant }
  Qv: { unit: L/s, marks: 1, prompt: 'the flow into or out of the air vessel at this instant, as a positive number' }
  way:
    prompt: Which way is that water moving?
    shuffle: false
    options:
      - { text: Into the vessel, when: Qp > Qm, why: 'The vessel fills around mid-stroke, when the cylinder gives more than the pipe takes.' }
      - { text: Out of the vessel, when: Qp < Qm, why: 'The vessel empties near the ends of a stroke, when the cylinder gives less than the pipe takes.' }
figures:
  - kind: plot
    show: solution
    x: { label: Crank angle, unit: deg, name: angle, from: 0 deg, to: 180 deg }
    y: { label: Flow, unit: L/s }
    series:
      - { curve: A * omega * L / 2 * sin(angle), label: From the cylinder }
      - { curve: Qm, label: In the pipe, dashed: true }
      - { mark: [theta, Qp] }
mistakes:
  - with: Qm = A * L * N[rpm] / 60 s
    say: A double-acting pump delivers twice in each revolution.
  - with: Vp = omega * L * sin(theta)
    say: The crank radius is half the stroke.
  - with: Vp = omega * L / 2 * abs(cos(theta))
    say: The piston starts from rest, so its velocity follows the sine of the crank angle. Its acceleration follows the cosine.
hints:
  - Apply continuity at the junction of the cylinder, the vessel and the pipe.
examples:
  - given: { D: 200 mm, L: 400 mm, N: 60 rpm, theta: 70 deg }
    answers: { Qm: 25.13274 L/s, Qp: 37.09758 L/s, Qv: 11.96484 L/s, way: Into the vessel }
