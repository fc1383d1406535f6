title: Cylinder pressure through the suction stroke
tags: [pumps, reciprocating, acceleration-head, indicator-diagram]
level: 2
given:
  D: 100 to 200 mm step 10
  stroke_ratio: 1.6 to 2.4 step 0.1
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  N: 24 to 45 rpm step 1
  pipe_ratio: 0.5 to 0.7 step 0.02
  ds: { formula: pipe_ratio * D, unit: mm, step: 5 }
  hs: 1.5 to 4.5 m step 0.1
  suction_run: 1.5 to 4 m step 0.5
  ls: { formula: hs + suction_run, unit: m, step: 0.5 }
  f: 0.03 to 0.044 step 0.002
  Hatm: 10.3 m
text: |
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }} with simple harmonic motion. It
  stands {{ hs }} above an open sump and has no air vessel. The suction pipe is {{ ls }} long and {{ ds }} in diameter,
  with a Darcy friction factor of {{ f }}, so that $h_f = f l V^2/(2gd)$. The atmospheric head is {{ Hatm }} of water. The
  delivery valve stays shut through the suction stroke. Neglect velocity heads and the loss in the suction valve.
steps:
  - Angular speed of the crank: omega = angular_speed(N)
    unit: rad/s
  - Crank radius: r = L / 2
  - Greatest acceleration head: has = ls / g * (D / ds)^2 * omega^2 * r
    note: The piston's acceleration is $\omega^2 r$ at each end of the stroke. The water in the pipe follows it, in the ratio of the areas.
  - Head at the start of the stroke: H_start = Hatm - hs - has
    note: The water is at rest, so there is no friction, but it must be speeded up.
  - Velocity in the pipe at mid-stroke: V = (D / ds)^2 * omega * r
  - Friction head at mid-stroke: hfs = darcy_loss(f, ls, ds, V)
  - Head at mid-stroke: H_mid = Hatm - hs - hfs
    note: Here the velocity is greatest and the acceleration is zero.
  - Head at the end of the stroke: H_end = Hatm - hs + has
    note: The slowing column presses on the piston.
require:
  - H_start > 2.8 m
  - has > 1.5 m
ask:
  has: { unit: m, marks: 2, prompt: the acceleration head at the start of the suction stroke }
  H_start: { unit: m, marks: 1, prompt: the absolute pressure head in the cylinder at the start of that stroke }
  H_mid: { unit: m, marks: 2, prompt: the absolute pressure head at the middle of the stroke }
  H_end: { unit: m, marks: 1, prompt: the absolute pressure head at the end of the stroke }
figures:
  - kind: indicator
    atmosphere: Hatm
    stroke: L
    suction: { head: hs, acceleration: has, friction: hfs }
mistakes:
  - with: r = L
    say: The crank radius is half the stroke.
  - with: has = ls / g * (D / ds) * omega^2 * r
    say: Continuity brings in the ratio of the areas, which is the square of the ratio of the diameters.
  - with: H_start = hs + has
    say: That is how far the head lies below atmospheric. The absolute head is the atmospheric head less this.
  - with: H_end = Hatm - hs - has
    say: At the end of the stroke the water is slowing down, which raises the pressure in the cylinder.
hints:
  - Acceleration is greatest at the ends of the stroke, where the velocity is zero. At mid-stroke it is the other way round.
examples:
  - given: { D: 150 mm, L: 300 mm, N: 35 rpm, ds: 100 mm, hs: 3.5 m, ls: 6 m, f: 0.04, Hatm: 10.3 m }
    answers: { has: 2.772997 m, H_start: 4.027003 m, H_mid: 6.612823 m, H_end: 9.572997 m }
