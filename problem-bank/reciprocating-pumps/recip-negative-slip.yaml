title: Positive or negative slip from a tank test
tags: [pumps, reciprocating, slip]
level: 1
given:
  D: 100 to 200 mm step 5
  stroke_ratio: 1.3 to 1.8 step 0.05
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  N: 60 to 100 rpm step 1
  t: 60 to 180 s step 10
  filling: 0.93 to 1.07 step 0.002
  volume: { formula: 'filling * area(D) * L * t * N[rpm] / 60 s', unit: L, step: 1 }
text: |
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} is tested at {{ N }}. It has no air vessels,
  and its suction pipe is longer than its delivery pipe. In {{ t }} it puts {{ volume }} of water into a measuring tank.
steps:
  - Piston area: A = area(D)
  - Theoretical discharge: Qth = A * L * N[rpm] / 60 s
    unit: L/s
  - Actual discharge: Q = volume / t
    unit: L/s
  - Percentage slip: slip_pct = (Qth - Q) / Qth
    note: Slip is negative when the pump delivers more than its piston sweeps.
require:
  - abs(slip_pct) > 0.02
ask:
  Qth: { unit: L/s, marks: 2 }
  slip_pct: { unit: '%', marks: 2, tolerance: 0.2 points, prompt: 'the slip as a percentage of the theoretical discharge, with its sign' }
  cause:
    prompt: Which of these explains the result?
    options:
      - text: Water leaks back past the piston and through valves that close late.
        when: Q < Qth
        why: Leakage makes the actual discharge less than the theoretical one, which is positive slip.
      - text: The moving water in the suction pipe opens the delivery valve before the suction stroke ends.
        when: Q > Qth
        why: Water that passes straight through adds to the swept volume, which is negative slip.
      - text: The water is compressed in the cylinder and so fills less of the tank.
        why: Water is hardly compressed at these pressures, and it is back at atmospheric pressure in the tank.
symbols:
  slip_pct: '\text{percentage slip}'
mistakes:
  - with: slip_pct = (Q - Qth) / Qth
    say: Slip is the theoretical discharge less the actual one, in that order.
  - with: slip_pct = Q / Qth
    say: That is the coefficient of discharge. The slip is what it falls short of 100 %.
  - with: Qth = 2 * A * L * N[rpm] / 60 s
    say: A single-acting pump delivers once in each revolution.
hints:
  - Compare the volume collected with the volume that the piston swept in the same time.
examples:
  - given: { D: 150 mm, L: 250 mm, N: 80 rpm, t: 120 s, volume: 740 L }
    answers: { Qth: 5.890486 L/s, slip_pct: -4.688585 %, cause: The moving water in the suction pipe opens the delivery valve before the suction stroke ends. }
