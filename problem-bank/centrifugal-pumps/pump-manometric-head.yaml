title: Static and manometric head of an installation
tags: [pumps, centrifugal, heads, pipe-friction]
level: 2
given:
  dd: [80, 100, 125, 150, 200 mm]
  ds: { formula: 1.25 * dd, unit: mm, step: 25 }
  speed: 2.8 to 3.8 m/s step 0.1
  Q: { formula: speed * area(dd), unit: L/s, step: 1 }
  hs: 1.5 to 3.5 m step 0.1
  hd: 6 to 20 m step 0.5
  Ls: 15 to 35 m step 1
  Ld: 30 to 80 m step 5
  f: 0.018 to 0.028 step 0.001
  eta_o: 66 to 78 % step 1
text: |
  A pump stands {{ hs }} above the water in a sump and delivers {{ Q }} to an open tank, whose surface is {{ hd }} above
  the pump. The suction pipe is {{ Ls }} long and {{ ds }} in bore; the delivery pipe is {{ Ld }} long and {{ dd }} in
  bore. Both have a Darcy friction factor of {{ f }} (the loss is $fL/d$ velocity heads). Allow for the velocity head
  lost at the exit into the tank, and neglect other minor losses. The pump's overall efficiency is {{ eta_o }}.
steps:
  - Static head: Hs = hs + hd
    note: This is the height from one water surface to the other.
  - Velocity in the suction pipe: Vs = Q / area(ds)
  - Friction in the suction pipe: hfs = darcy_loss(f, Ls, ds, Vs)
  - Velocity in the delivery pipe: Vd = Q / area(dd)
  - Friction in the delivery pipe: hfd = darcy_loss(f, Ld, dd, Vd)
  - Manometric head: Hm = Hs + hfs + hfd + velocity_head(Vd)
    note: The pump must supply the lift and everything that is lost outside it.
  - Shaft power: P = water_power(Q, Hm) / eta_o
ask:
  Hs: { unit: m, marks: 1 }
  Hm: { unit: m, marks: 3 }
  P: { unit: kW, marks: 1, prompt: the power needed at the shaft }
figures:
  - { kind: installation, lift: hs, delivery: hd, static: Hs, suction-pipe: [Ls, ds], delivery-pipe: [Ld, dd] }
hints:
  - Apply the energy equation from the surface of the sump to the surface of the tank.
  - The two pipes carry the same discharge at different velocities.
mistakes:
  - with: Hs = hd - hs
    say: The sump is below the pump, so the suction lift adds to the delivery head.
  - with: ['hfs = fanning_loss(f, Ls, ds, Vs)', 'hfd = fanning_loss(f, Ld, dd, Vd)']
    say: This is a Darcy factor, so the loss is $fL/d$ velocity heads, with no 4.
  - with: P = water_power(Q, Hs) / eta_o
    say: The pump works against the manometric head, which includes the losses in the pipes.
  - with: Hm = Hs + hfs + hfd
    say: The water leaves the pipe with its velocity head, which the pump must supply too.
  - with: Hm = Hs + hfd + velocity_head(Vd)
    say: The pump must also make up the friction in the suction pipe.
examples:
  - given: { Q: 40 L/s, hs: 3 m, hd: 22 m, ds: 150 mm, dd: 125 mm, Ls: 12 m, Ld: 120 m, f: 0.024, eta_o: 72 % }
    answers: { Hs: 25 m, Hm: 38.51913 m, P: 20.99293 kW }
