title: Discharge and power of a double-acting pump
tags: [pumps, reciprocating, slip, power]
level: 1
given:
  N: 30 to 70 rpm step 1
  D: 120 to 280 mm step 10
  stroke_ratio: 1.3 to 2 step 0.05
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  filling: 0.89 to 0.96 step 0.002
  Q: { formula: 'filling * 2 * area(D) * L * N[rpm] / 60 s', unit: m3/min }
  hs: 2 to 5 m step 0.5
  hd: 15 to 60 m step 1
text: |
  A double-acting reciprocating pump runs at {{ N }} and delivers {{ Q }} of water. Its piston is {{ D }} in diameter and
  its stroke is {{ L }}. It draws water from {{ hs }} below its axis and delivers it {{ hd }} above. Neglect friction and
  the area of the piston rod.
steps:
  - Piston area: A = area(D)
  - Theoretical discharge: Qth = 2 * A * L * N[rpm] / 60 s
    note: Each face of the piston delivers the swept volume once in each revolution.
  - Slip: slip = Qth - Q
    note: This is a small difference of two large numbers, so keep extra figures in both.
  - Total lift: H = hs + hd
  - Power to drive the pump: P = water_power(Qth, H)
    note: The piston works against the full head over its whole stroke, whether or not some water leaks back.
ask:
  Qth: { unit: m3/s, marks: 2 }
  slip: { unit: m3/s, marks: 1 }
  P: { unit: kW, marks: 2, prompt: 'the power to drive the pump, based on the theoretical discharge' }
mistakes:
  - with: Qth = A * L * N[rpm] / 60 s
    say: A double-acting pump delivers on both strokes of each revolution.
  - with: H = hd
    say: The piston also lifts the water up the suction pipe, so the two heads add.
  - with: H = hd - hs
    say: The water is drawn from below the pump, so the suction lift adds to the delivery head.
  - with: P = water_power(Q, H)
    say: That is the power in the water delivered. The piston works on all that it sweeps, the theoretical discharge.
hints:
  - A double-acting pump makes two delivery strokes in each revolution.
  - Put both discharges in the same unit before you subtract them.
examples:
  - given: { N: 40 rpm, Q: 1.0 m3/min, D: 200 mm, L: 400 mm, hs: 5 m, hd: 20 m }
    answers: { Qth: 0.01675516 m3/s, slip: 8.849415e-05 m3/s, P: 4.109203 kW }
  - given: { N: 50 rpm, Q: 0.7 m3/min, D: 180 mm, L: 300 mm, hs: 3 m, hd: 42 m }
    answers: { Qth: 0.01272345 m3/s, slip: 0.001056784 m3/s, P: 5.616767 kW }
