title: From gross head to the jet
tags: [turbines, pelton, net-head, friction]
level: 2
given:
  Hg: 200 to 700 m step 10
  slope: 2.5 to 5 step 0.1
  L: { formula: slope * Hg, unit: m, step: 50 }
  Dp: 400 to 900 mm step 50
  pipe_speed: 3 to 5 m/s step 0.1
  Q: { formula: pipe_speed * area(Dp), unit: m3/s, step: 0.02 }
  f: 0.012 to 0.02 step 0.001
  Cv: [0.97, 0.98, 0.99]
text: |
  The surface of a reservoir is {{ Hg }} above the single nozzle of a Pelton wheel. The penstock carries {{ Q }} and is
  {{ L }} long and {{ Dp }} in diameter. Its Darcy friction factor is {{ f }}, so that $h_f = f L V^2/(2gD)$, and its
  other losses are negligible. The nozzle has a coefficient of velocity of {{ Cv }}.
steps:
  - Velocity in the penstock: Vp = Q / area(Dp)
  - Friction head: hf = darcy_loss(f, L, Dp, Vp)
  - Net head: H = Hg - hf
    note: The net head is the total head, pressure and velocity together, at the inlet of the nozzle.
  - Jet velocity: V1 = jet_velocity(Cv, H)
  - Jet diameter: Q = area(d) * V1
  - Power of the jet: Pj = rho * Q * V1^2 / 2
    also: Pj = rho * area(d) * V1^3 / 2
require:
  - 0.04 < hf / Hg < 0.13
ask:
  H: { unit: m, marks: 2, prompt: the net head at the nozzle }
  d: { unit: mm, marks: 2, prompt: the diameter of the jet }
  Pj: { unit: kW, marks: 1, prompt: the kinetic energy that the jet carries each second }
mistakes:
  - with: V1 = jet_velocity(Cv, Hg)
    say: The nozzle works under the net head. Friction in the penstock has already taken its share.
  - with: hf = fanning_loss(f, L, Dp, Vp)
    say: This is a Darcy factor, so the loss has no 4 in it.
  - with: Pj = water_power(Q, H)
    say: That is the power supplied to the nozzle. The jet carries less, by the factor $C_v^2$.
hints:
  - The friction loss depends on the velocity in the penstock, not on that of the jet.
examples:
  - given: { Hg: 400 m, L: 1500 m, Dp: 800 mm, f: 0.015, Q: 2 m3/s, Cv: 0.98 }
    answers: { H: 377.3059 m, d: 173.7836 mm, Pj: 7109.592 kW }
