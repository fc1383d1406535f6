title: Double-acting pump with a piston rod
tags: [pumps, reciprocating, piston-rod, power]
level: 2
given:
  D: 150 to 300 mm step 10
  rod_ratio: 0.28 to 0.36 step 0.01
  dr: { formula: rod_ratio * D, unit: mm, step: 5 }
  stroke_ratio: 1.3 to 2 step 0.05
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  N: 30 to 65 rpm step 1
  hs: 3.5 to 6 m step 0.5
  hd: 9 to 24 m step 0.5
text: |
  A double-acting pump has a bore of {{ D }} and a stroke of {{ L }}, and runs at {{ N }}. Its piston rod, {{ dr }} in
  diameter, passes through one end of the cylinder only. The pump draws water from {{ hs }} below its axis and delivers
  it {{ hd }} above. Neglect slip, friction and inertia.
steps:
  - Area of the full face: A1 = area(D)
  - Area of the face on the rod's side: A2 = A1 - area(dr)
  - Theoretical discharge: Qth = (A1 + A2) * L * N[rpm] / 60 s
    note: Each face delivers once in a revolution, and the rod takes up part of one side's volume.
  - Force while the full face delivers: F1 = rho * g * (A1 * hd + A2 * hs)
    note: The delivery pressure pushes on one face while suction pulls on the other. Both resist the motion.
  - Force while the rod's side delivers: F2 = rho * g * (A2 * hd + A1 * hs)
  - Power: P = (F1 + F2) * L * N[rpm] / 60 s
    also: P = water_power(Qth, hs + hd)
    note: Each force acts through one stroke in a revolution. The result equals $\rho g Q_{th}(h_s + h_d)$.
ask:
  Qth: { unit: L/s, marks: 2 }
  F1: { unit: kN, marks: 2, prompt: the force needed to move the piston while its full face delivers }
  F2: { unit: kN, marks: 1, prompt: the force needed on the other stroke }
  P: { unit: kW, marks: 1, prompt: the power to drive the pump }
mistakes:
  - with: A2 = A1
    say: The rod takes up part of the cylinder on one side of the piston.
  - with: Qth = 2 * A2 * L * N[rpm] / 60 s
    say: The rod is on one side only. The other face has the full area of the bore.
  - with: [F1 = rho * g * A1 * hd, F2 = rho * g * A2 * hd]
    say: While one face delivers, the other is drawing water in, and that takes force too.
  - with: F1 = rho * g * A1 * (hd + hs)
    say: While the full face delivers, the suction acts on the smaller face, on the rod's side.
hints:
  - Treat the two faces of the piston as two single-acting pumps of different areas.
  - On each stroke one face is under the delivery head and the other under the suction head.
examples:
  - given: { D: 200 mm, dr: 50 mm, L: 350 mm, N: 45 rpm, hs: 4 m, hd: 40 m }
    answers: { Qth: 15.97794 L/s, F1: 13.48332 kN, F2: 12.78989 kN, P: 6.89672 kW }
