title: Diameter of a penstock for an allowed loss
tags: [pipes, friction, colebrook, penstock, design]
level: 3
given:
  Hg: 80 to 400 m step 10
  slope: 2.5 to 6 step 0.1
  L: { formula: slope * Hg, unit: m, step: 10 }
  Q: 0.4 to 3 m3/s step 0.05
  loss: 2 to 5 % step 0.5
  eps: 0.02, 0.03 or 0.05 mm
  nu: 1.31 mm2/s
text: |
  A lined steel penstock {{ L }} long is to carry {{ Q }} to a turbine, and friction may take {{ loss }} of the gross head of
  {{ Hg }}. The roughness $\epsilon$ is {{ eps }} and the water's kinematic viscosity is {{ nu }}. Neglect other losses.
  The Darcy friction factor $f$ satisfies the Colebrook equation,

  $$\frac{1}{\sqrt{f}} = -2\log_{10}\left(\frac{\epsilon}{3.7\,d} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)$$

  The Moody chart, or an explicit formula such as Haaland's, is close enough.
steps:
  - Friction head allowed: hf = loss * Hg
  - Diameter: d = (8 * f * L * Q^2 / (pi^2 * g * hf))^(1/5)
    note: This is $h_f = fLV^2/(2gd)$ with $V = 4Q/(\pi d^2)$, solved for the diameter.
  - Mean velocity: V = Q / area(d)
  - Reynolds number: Re = V * d / nu
  - Darcy friction factor: 1 / sqrt(f) = -2 * log10(eps / (3.7 * d) + 2.51 / (Re * sqrt(f)))
    note: Guess $f$, find the diameter, improve $f$, and repeat. The fifth root makes this settle quickly.
# Students who read f from a chart may be this far out.
withhold: [f: 2 %]
bounds:
  f: 0.001 to 0.2
require:
  - 2 m/s < V < 5.5 m/s
ask:
  d: { unit: m, marks: 4, prompt: the least inside diameter of the penstock }
  V: { unit: m/s, marks: 1, prompt: the mean velocity in a penstock of that diameter }
symbols:
  eps: '\epsilon'
  loss: k
mistakes:
  - with: d = (32 * f * L * Q^2 / (pi^2 * g * hf))^(1/5)
    say: The Colebrook equation gives the Darcy factor, so the loss has no 4 in it.
  - with: d = (8 * 0.02 * L * Q^2 / (pi^2 * g * hf))^(1/5)
    say: A friction factor of 0.02 is only a first guess. Improve it with the Colebrook equation.
hints:
  - Write the friction head in terms of the discharge. It then goes with $1/d^5$.
examples:
  - given: { Hg: 200 m, loss: 4 %, L: 900 m, Q: 4 m3/s, eps: 0.1 mm, nu: 1.31 mm2/s }
    answers: { d: 1.127714 m, V: 4.004718 m/s }
