title: Jet on a hinged plate
tags: [jets, fixed-plate, moments]
level: 2
given:
  d: 15 to 40 mm step 1
  V: 6 to 18 m/s step 0.1
  swing: 14 to 40 deg step 1
  M: { formula: rho * area(d) * V^2 / (g * sin(swing)), unit: kg, step: 0.1 }
text: |
  A smooth, uniform square plate of mass {{ M }} hangs from a frictionless hinge along its top edge. A horizontal jet of
  water, {{ d }} in diameter and moving at {{ V }}, is aimed at right angles to the hanging plate, at its centre.
  The jet stays on the same line if the plate swings.
steps:
  - Area of the jet: a = area(d)
  - Force on the vertical plate: F = rho * a * V^2
  - Force at the lower edge: F_hold = F / 2
    note: Take moments about the hinge. The lower edge is twice as far from it as the jet is.
  - Weight of the plate: W = M * g
  - Angle of swing: sin(theta) = F / W
    note: With the centre a distance $x$ from the hinge, the normal force $F\cos\theta$ acts at $x/\cos\theta$. Its moment $Fx$ balances $Wx\sin\theta$.
require:
  - 3 kg < M < 60 kg
ask:
  F_hold: { unit: N, marks: 2, prompt: the horizontal force at the lower edge that would hold the plate vertical }
  theta: { unit: deg, marks: 3, prompt: the angle from the vertical at which the plate rests when it is free to swing }
mistakes:
  - with: F_hold = F
    say: The hinge carries part of the jet's force. Take moments about it.
  - with: tan(theta) = F / W
    say: The jet stays on its line, so it strikes further from the hinge as the plate swings, and its moment does not fall.
hints:
  - Take moments about the hinge. The size of the plate cancels.
  - On the tilted plate, the jet's force is normal to the plate and no longer acts at its centre.
examples:
  - given: { d: 25 mm, V: 12 m/s, M: 18 kg }
    answers: { F_hold: 35.34292 N, theta: 23.59724 deg }
