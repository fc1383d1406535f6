title: Power of a pump with air vessels
tags: [pumps, reciprocating, air-vessels, friction, power]
level: 2
given:
  D: 150 to 260 mm step 10
  stroke_ratio: 1.3 to 1.9 step 0.1
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  N: 40 to 75 rpm step 1
  pipe_speed: 2.5 to 3.5 m/s step 0.1
  d: { formula: 'D * sqrt(2 * L * N[rpm] / 60 s / pipe_speed)', unit: mm, step: 5 }
  hs: 1.5 to 3.5 m step 0.5
  hd: 5 to 14 m step 0.5
  ls: 6 to 12 m step 1
  ld: 15 to 45 m step 1
  f: 0.005 to 0.009 step 0.0005
  eta: 75 to 88 % step 1
text: |
  A double-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }}. It draws water from {{ hs }} below
  its axis through {{ ls }} of pipe, and delivers it to an open end {{ hd }} above its axis through {{ ld }} of pipe.
  Both pipes are {{ d }} in diameter, with a Fanning friction factor of {{ f }}, so that $h_f = 4 f l V^2/(2gd)$.
  Large air vessels close to the cylinder keep the flow in both pipes steady. The pump's efficiency is {{ eta }}.
  Neglect slip and the piston rod.
steps:
  - Piston area: A = area(D)
  - Discharge: Q = 2 * A * L * N[rpm] / 60 s
  - Steady velocity in the pipes: V = Q / area(d)
    note: The air vessels take up the pulses, so the pipes carry the mean discharge and need no acceleration head.
  - Friction head in suction: hfs = fanning_loss(f, ls, d, V)
  - Friction head in delivery: hfd = fanning_loss(f, ld, d, V)
  - Total head: H = hs + hd + hfs + hfd + velocity_head(V)
  - Shaft power: P = water_power(Q, H) / eta
    also: P = water_power(area(d) * V, H) / eta
ask:
  V: { unit: m/s, marks: 2, prompt: the velocity in the pipes }
  H: { unit: m, marks: 2, prompt: 'the total head on the pump, with friction and the velocity head at exit' }
  P: { unit: kW, marks: 1 }
mistakes:
  - with: H = hs + hd + 2 * (hfs + hfd) / 3 + velocity_head(V)
    say: The factor of two thirds belongs to pulsating flow. With air vessels the friction head is steady.
  - with: ['hfs = darcy_loss(f, ls, d, V)', 'hfd = darcy_loss(f, ld, d, V)']
    say: This is a Fanning factor, so the loss has a 4 in it.
  - with: Q = A * L * N[rpm] / 60 s
    say: A double-acting pump delivers twice in each revolution.
  - with: P = water_power(Q, H) * eta
    say: The shaft supplies more power than the water receives, so divide by the efficiency.
  - with: H = hs + hd + hfs + hfd
    say: The water leaves the open end with its velocity head, which the pump must supply too.
  - with: H = hs + hd + hfd + velocity_head(V)
    say: The pump must also make up the friction in the suction pipe.
hints:
  - With air vessels the pipes behave as they would with any steady flow.
examples:
  - given: { D: 200 mm, L: 300 mm, N: 60 rpm, d: 100 mm, hs: 3 m, hd: 32 m, ls: 6 m, ld: 200 m, f: 0.008, eta: 80 % }
    answers: { V: 2.4 m/s, H: 54.64624 m, P: 12.63108 kW }
