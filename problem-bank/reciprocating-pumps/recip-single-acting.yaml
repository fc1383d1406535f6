title: Slip of a single-acting pump
tags: [pumps, reciprocating, slip]
level: 1
given:
  N: 30 to 80 rpm step 1
  D: 120 to 300 mm step 10
  stroke_ratio: 1.3 to 2 step 0.05
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  filling: 0.86 to 0.965 step 0.001
  Q: { formula: 'filling * area(D) * L * N[rpm] / 60 s', unit: m3/s }
text: |
  A single-acting reciprocating pump has a piston {{ D }} in diameter and a stroke of {{ L }}. At a crank speed of
  {{ N }} it is found to deliver {{ Q }} of water.
steps:
  - Piston area: A = area(D)
  - Theoretical discharge: Qth = A * L * N[rpm] / 60 s
    note: A single-acting pump delivers its swept volume $AL$ once in each revolution.
  - Coefficient of discharge: Cd = Q / Qth
  - Slip: slip = Qth - Q
    note: This is a small difference of two large numbers, so keep extra figures in $Q_{th}$.
  - Percentage slip: slip_pct = slip / Qth
    also: slip_pct = 1 - Cd
ask:
  Qth: { unit: m3/s, marks: 2 }
  Cd: { marks: 1 }
  slip: { unit: m3/s, marks: 1 }
  slip_pct: { unit: '%', marks: 1, prompt: the slip as a percentage of the theoretical discharge }
symbols:
  slip_pct: '\text{percentage slip}'
mistakes:
  - with: Qth = 2 * A * L * N[rpm] / 60 s
    say: A single-acting pump delivers on only one of the two strokes of each revolution.
  - with: Cd = Qth / Q
    say: The coefficient of discharge is the actual discharge over the theoretical one.
  - with: slip_pct = slip / Q
    say: Percentage slip is taken on the theoretical discharge, not on the actual one.
hints:
  - What volume does the piston sweep in one stroke, and how many delivery strokes are there in a second?
  - Slip is the part of the theoretical discharge that never arrives.
examples:
  - given: { N: 50 rpm, Q: 0.01 m3/s, D: 200 mm, L: 400 mm }
    answers: { Qth: 0.01047198 m3/s, Cd: 0.9549297, slip: 0.0004719755 m3/s, slip_pct: 4.507034 % }
  - given: { N: 60 rpm, Q: 4.9 L/s, D: 150 mm, L: 300 mm }
    answers: { Qth: 0.005301438 m3/s, Cd: 0.9242776, slip: 0.0004014376 m3/s, slip_pct: 7.57224 % }
