title: Friction loss by the Colebrook equation
tags: [pipes, friction, colebrook]
level: 2
given:
  d: 100 to 500 mm step 25
  L: 200 to 2000 m step 50
  speed: 1 to 3 m/s step 0.1
  Q: { formula: speed * area(d), unit: L/s, figures: 2 }
  material:
    - { name: commercial steel, eps: 0.045 mm }
    - { name: asphalted cast iron, eps: 0.12 mm }
    - { name: cast iron, eps: 0.26 mm }
    - { name: concrete, eps: 0.6 mm }
  nu: 1.00, 1.14 or 1.31 mm2/s
text: |
  A pipe of {{ material }} is {{ L }} long and {{ d }} in diameter, with a roughness $\epsilon$ of {{ eps }}. It carries
  {{ Q }} of water, whose kinematic viscosity is {{ nu }}. The Darcy friction factor $f$ satisfies the Colebrook equation,

  $$\frac{1}{\sqrt{f}} = -2\log_{10}\left(\frac{\epsilon}{3.7\,d} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)$$

  The Moody chart, or an explicit formula such as Haaland's, is close enough.
steps:
  - Mean velocity: V = Q / area(d)
  - Reynolds number: Re = V * d / nu
    note: This is far above 4000, so the flow is turbulent and the Colebrook equation applies.
  - Darcy friction factor: 1 / sqrt(f) = -2 * log10(eps / (3.7 * d) + 2.51 / (Re * sqrt(f)))
    note: Put a guess such as 0.02 into the right side, find a new $f$ from the left, and repeat. Two or three rounds are enough.
  - Friction head: hf = darcy_loss(f, L, d, V)
    also: hf = darcy_loss(f, L, d, Re * nu / d)
# Students who read f from a chart may be this far out.
withhold: [f: 2 %]
bounds:
  f: 0.001 to 0.2
require:
  - hf < 50 m
ask:
  Re: { marks: 1, prompt: the Reynolds number }
  f: { marks: 3, prompt: the Darcy friction factor }
  hf: { unit: m, marks: 1, prompt: the head lost to friction }
symbols:
  eps: '\epsilon'
mistakes:
  - with: f = 1 / (2 * log10(3.7 * d / eps))^2
    say: That is the limit for fully rough flow. At this Reynolds number the viscous term still counts.
  - with: hf = fanning_loss(f, L, d, V)
    say: The Colebrook equation gives the Darcy factor, so the loss has no 4 in it.
  - with: f = 64 / Re
    say: That law holds only for laminar flow, below a Reynolds number of about 2000.
hints:
  - The friction factor stands on both sides. Start from a guess and repeat the calculation until it settles.
examples:
  - given: { d: 200 mm, L: 500 m, Q: 60 L/s, eps: 0.26 mm, nu: 1.00 mm2/s }
    answers: { Re: 381971.9, f: 0.02159791, hf: 10.03819 m }
