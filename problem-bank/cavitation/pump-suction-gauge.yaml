title: What the gauges on a pump read
tags: [pumps, cavitation, pressure]
level: 1
given:
  pa: 88 to 102 kPa abs step 0.5
  hs: 1 to 5 m step 0.1
  hfs: 0.3 to 1.2 m step 0.05
  ds: 100, 125, 150 or 200 mm
  speed: 2 to 3.5 m/s step 0.05
  Q: { formula: speed * area(ds), unit: L/s, step: 0.5 }
  pd: 1.2 to 4.5 barg step 0.05
text: |
  A pump draws {{ Q }} of water from an open sump through a pipe of {{ ds }} bore, in which it loses {{ hfs }} of head.
  The gauges on its suction and delivery branches are both {{ hs }} above the surface, and the two branches have the
  same bore. The delivery gauge reads {{ pd }}, and the atmosphere is at {{ pa }}.
steps:
  - Velocity in the suction pipe: Vs = Q / area(ds)
  - Pressure at the suction gauge: ps = -rho * g * (hs + hfs + velocity_head(Vs))
    note: The surface is at rest and at zero gauge pressure. The lift, the loss and the velocity head all come out of the pressure.
  - Absolute pressure there: p1 = pa + ps
  - Head of the pump: H = (pd - ps) / (rho * g)
    note: Both readings are gauge pressures, so the atmosphere cancels.
ask:
  ps: { unit: kPa gauge, marks: 2, prompt: 'the reading of the suction gauge, which is negative below the atmosphere' }
  p1: { unit: kPa abs, marks: 1, prompt: the absolute pressure at the suction gauge }
  H: { unit: m, marks: 2 }
hints:
  - Write the energy equation from the surface of the sump to the suction gauge.
  - A gauge reads the pressure above the atmosphere's.
mistakes:
  - with: ps = -rho * g * (hs + hfs)
    say: The water also gains velocity head on its way to the gauge.
  - with: p1 = pa - ps
    say: The gauge pressure is negative already, so it is added to the atmosphere's.
  - with: H = (pd - p1) / (rho * g)
    say: That takes an absolute pressure from a gauge pressure. Use two of one kind.
examples:
  - given: { pa: 100 kPa abs, hs: 4 m, hfs: 0.8 m, ds: 125 mm, Q: 40 L/s, pd: 2.5 barg }
    answers: { ps: -52.40015 kPa gauge, p1: 47.59985 kPa abs, H: 30.8257 m }
