title: Triplex plunger pump in US units
tags: [pumps, reciprocating, power, us-units]
level: 2
units: US
given:
  D: 2 to 4.5 in step 0.25
  stroke_ratio: 1.2 to 1.8 step 0.1
  L: { formula: stroke_ratio * D, unit: in, step: 0.5 }
  N: 120 to 300 rpm step 10
  p: 400 to 1500 psi step 50
  eta_v: 92 to 97 % step 1
  eta_o: 82 to 89 % step 1
text: |
  A triplex pump has three single-acting plungers, each {{ D }} in diameter with a stroke of {{ L }}. It runs at {{ N }},
  takes in water at atmospheric pressure and delivers it at {{ p }} gauge. Its volumetric efficiency is {{ eta_v }}, and
  its overall efficiency, which includes that leakage, is {{ eta_o }}. A US gallon is 231 in³, and one horsepower is
  550 ft·lbf/s.
steps:
  - Area of one plunger: A = area(D)
  - Theoretical discharge: Qth = 3 * A * L * N[rpm] / 60 s
    note: Each of the three plungers delivers once in a revolution. Cranks set 120° apart make the flow nearly steady.
  - Actual discharge: Q = eta_v * Qth
  - Force on a delivering plunger: F = p * A
  - Water power: P_water = p * Q
    unit: hp
  - Shaft power: P = P_water / eta_o
ask:
  Q: { unit: gpm, marks: 2 }
  F: { unit: lbf, marks: 1, prompt: the force of the water on a plunger while it delivers }
  P: { unit: hp, marks: 2 }
mistakes:
  - with: Qth = A * L * N[rpm] / 60 s
    say: That is the discharge of one plunger, and there are three.
  - with: Q = Qth / eta_v
    say: Leakage makes the actual discharge less than the swept volume, so multiply by the volumetric efficiency.
  - with: P = P_water * eta_o
    say: The shaft supplies more power than the water receives, so divide by the efficiency.
hints:
  - Water power is pressure times discharge. In lbf/ft² and ft³/s it comes out in ft·lbf/s.
examples:
  - given: { D: 3 in, L: 5 in, N: 250 rpm, p: 1000 psi, eta_v: 95 %, eta_o: 85 % }
    answers: { Q: 109.0122 gpm, F: 7068.583 lbf, P: 74.81233 hp }
