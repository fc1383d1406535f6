title: Discharge between two reservoirs
tags: [pipes, friction, colebrook, minor-losses]
level: 3
given:
  d: 150 to 450 mm step 25
  L: 150 to 800 m step 10
  dz: 3 to 20 m step 0.5
  K: 3 to 8 step 0.5
  eps: 0.045, 0.15 or 0.26 mm
  nu: 1.00, 1.14 or 1.31 mm2/s
text: |
  A pipe {{ L }} long and {{ d }} in diameter joins two open reservoirs whose levels differ by {{ dz }}. Its roughness
  $\epsilon$ is {{ eps }}. The entry, the fittings and the exit together lose {{ K }} velocity heads. The water's
  kinematic viscosity is {{ nu }}, and the Darcy friction factor $f$ satisfies the Colebrook equation,

  $$\frac{1}{\sqrt{f}} = -2\log_{10}\left(\frac{\epsilon}{3.7\,d} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)$$

  The Moody chart, or an explicit formula such as Haaland's, is close enough.
steps:
  - Velocity from the energy equation: V = sqrt(2 * g * dz / (K + f * L / d))
    note: The whole difference in level is lost, so $\Delta z = (K + fL/d)\,V^2/2g$.
  - Reynolds number: Re = V * d / nu
  - Darcy friction factor: 1 / sqrt(f) = -2 * log10(eps / (3.7 * d) + 2.51 / (Re * sqrt(f)))
    note: Guess $f$, find the velocity and the Reynolds number, improve $f$, and repeat until it settles.
  - Discharge: Q = area(d) * V
# Students who read f from a chart may be this far out.
withhold: [f: 2 %]
bounds:
  f: 0.001 to 0.2
require:
  - 1 m/s < V < 4 m/s
ask:
  f: { marks: 3, prompt: the Darcy friction factor }
  Q: { unit: L/s, marks: 2 }
symbols:
  eps: '\epsilon'
  dz: '\Delta z'
mistakes:
  - with: V = sqrt(2 * g * dz * d / (f * L))
    say: The entry, the fittings and the exit take part of the head too.
  - with: V = sqrt(2 * g * dz / (K + 4 * f * L / d))
    say: The Colebrook equation gives the Darcy factor, so the loss has no 4 in it.
hints:
  - The velocity needs the friction factor, and the friction factor needs the velocity. Start from $f$ = 0.02 and go round.
examples:
  - given: { d: 250 mm, L: 400 m, dz: 10 m, K: 5, eps: 0.15 mm, nu: 1.14 mm2/s }
    answers: { f: 0.01821868, Q: 117.6589 L/s }
