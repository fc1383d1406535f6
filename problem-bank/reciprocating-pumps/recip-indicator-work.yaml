title: Work from the indicator diagram
tags: [pumps, reciprocating, indicator-diagram, friction]
level: 3
given:
  D: 120 to 200 mm step 10
  stroke_ratio: 1.8 to 2.4 step 0.1
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  N: 22 to 36 rpm step 1
  pipe_ratio: 0.45 to 0.55 step 0.01
  d: { formula: pipe_ratio * D, unit: mm, step: 5 }
  hs: 1.5 to 3.5 m step 0.5
  hd: 6 to 15 m step 0.5
  suction_run: 2 to 4 m step 0.5
  ls: { formula: hs + suction_run, unit: m, step: 0.5 }
  delivery_run: 2 to 8 m step 1
  ld: { formula: hd + delivery_run, unit: m, step: 1 }
  f: 0.03 to 0.044 step 0.002
text: |
  A single-acting pump with no air vessels has a bore of {{ D }} and a stroke of {{ L }}, and runs at {{ N }} with simple
  harmonic motion. It lifts water {{ hs }} through a suction pipe {{ ls }} long, and a further {{ hd }} through a
  delivery pipe {{ ld }} long. Both pipes are {{ d }} in diameter, with a Darcy friction factor of {{ f }}, so that
  $h_f = f l V^2/(2gd)$. Neglect slip, valve losses and the velocity head at exit.
steps:
  - Piston area: A = area(D)
  - Angular speed of the crank: omega = angular_speed(N)
    unit: rad/s
  - Crank radius: r = L / 2
  - Greatest velocity in the pipes: V = (D / d)^2 * omega * r
    note: The piston is fastest at mid-stroke, where it moves at $\omega r$.
  - Greatest friction head in suction: hfs = darcy_loss(f, ls, d, V)
    also: hfs = hfd * ls / ld
  - Greatest friction head in delivery: hfd = darcy_loss(f, ld, d, V)
  - Mean height of the indicator diagram: H = hs + hd + 2 * (hfs + hfd) / 3
    note: Friction adds a parabola to each stroke, whose mean height is two thirds of its peak. Acceleration tilts the lines but adds no area.
  - Work in one revolution: W = rho * g * A * H * L
    note: The area of the diagram is $HL$, and $\rho g A$ turns a head into a force on the piston.
  - Power: P = W * N[rpm] / 60 s
require:
  # The water must not separate in suction, nor the delivery column pull the suction valve open.
  - hs + ls * V * omega / g < 7.5 m
  - ld * V * omega / g < hd
  - hfd > 0.08 * hd
ask:
  hfd: { unit: m, marks: 2, prompt: the greatest friction head in the delivery pipe }
  W: { unit: J, marks: 3, prompt: the work that the piston does in one revolution }
  P: { unit: W, marks: 1, prompt: the mean power given to the water by the piston }
figures:
  - kind: indicator
    stroke: L
    suction: { head: hs, acceleration: ls * V * omega / g, friction: hfs }
    delivery: { head: hd, acceleration: ld * V * omega / g, friction: hfd }
mistakes:
  - with: H = hs + hd + hfs + hfd
    say: Friction reaches its peak only at mid-stroke. Over the stroke it averages two thirds of that.
  - with: r = L
    say: The crank radius is half the stroke.
  - with: V = omega * r
    say: That is the piston's speed. The water in the narrower pipe is faster, in the ratio of the areas.
  - with: P = 2 * W * N[rpm] / 60 s
    say: The diagram already covers both strokes, and is traced once in each revolution.
  - with: H = hs + hd + 2 * hfd / 3
    say: Friction in the suction pipe adds a parabola to the diagram too.
hints:
  - Sketch the head in the cylinder against the piston's position. The work is proportional to the area enclosed.
  - A parabola has two thirds of the area of the rectangle around it.
examples:
  - given: { D: 150 mm, L: 350 mm, N: 30 rpm, d: 75 mm, hs: 3 m, hd: 22 m, ls: 5 m, ld: 28 m, f: 0.036 }
    answers: { hfd: 3.312807 m, W: 1674.806 J, P: 837.4029 W }
