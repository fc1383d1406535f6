title: Friction power saved by an air vessel
tags: [pumps, reciprocating, air-vessels, friction]
level: 3
given:
  D: 140 to 240 mm step 10
  stroke_ratio: 1.5 to 2.2 step 0.1
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  N: 24 to 42 rpm step 1
  pipe_ratio: 0.5 to 0.65 step 0.01
  d: { formula: pipe_ratio * D, unit: mm, step: 5 }
  ld: 25 to 60 m step 1
  f: 0.024 to 0.04 step 0.002
text: |
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }} with simple harmonic motion. Its
  delivery pipe is {{ ld }} long and {{ d }} in diameter, with a Darcy friction factor of {{ f }}, so that
  $h_f = f l V^2/(2gd)$. It is proposed to fit a large air vessel beside the cylinder, which would make the flow in this
  pipe steady. Neglect slip.
steps:
  - Mean discharge: Q = area(D) * L * N[rpm] / 60 s
  - Mean velocity in the pipe: Vm = Q / area(d)
  - Greatest velocity without the vessel: Vmax = pi * Vm
    note: The flow is half a sine wave in each revolution, and the peak of that is $\pi$ times its mean.
  - Greatest friction head without the vessel: hf1 = darcy_loss(f, ld, d, Vmax)
  - Friction power without the vessel: P1 = 2 * water_power(Q, hf1) / 3
    note: On the indicator diagram friction is a parabola, whose mean height is two thirds of its peak.
  - Steady friction head with the vessel: hf2 = darcy_loss(f, ld, d, Vm)
  - Friction power with the vessel: P2 = water_power(Q, hf2)
    also: P2 = 3 * P1 / (2 * pi^2)
    note: The ratio $P_2/P_1$ is $3/(2\pi^2)$ for every single-acting pump, so the vessel saves 84.8 % of the friction work.
require:
  # The acceleration head without the vessel is no more than a lift along this pipe could hold.
  - Vmax * angular_speed(N) < 0.9 * g
ask:
  Vmax: { unit: m/s, marks: 1, prompt: the greatest velocity in the pipe without the vessel }
  P1: { unit: W, marks: 3, prompt: 'the power lost to friction in the pipe without the vessel, averaged over a whole revolution' }
  P2: { unit: W, marks: 2, prompt: the power lost to friction in the pipe with the vessel }
mistakes:
  - with: P1 = water_power(Q, hf1)
    say: Friction reaches its peak only at mid-stroke. Over the stroke it averages two thirds of that.
  - with: P1 = 4 * water_power(Q, hf1) / 3
    say: That is the mean over the delivery stroke alone. The pipe loses nothing during the other half of the revolution.
  - with: Vmax = pi * Vm / 2
    say: That ratio is for a double-acting pump. A single-acting one delivers for only half of each revolution.
  - with: P2 = 2 * water_power(Q, hf2) / 3
    say: With the vessel the friction head is steady, so there is no factor of two thirds.
hints:
  - In both cases the power is $\rho g Q$ times the friction head averaged over the water delivered.
  - Without the vessel, the pipe velocity follows the piston's, which peaks at $\omega L/2$.
examples:
  - given: { D: 160 mm, L: 320 mm, N: 30 rpm, d: 90 mm, ld: 40 m, f: 0.032 }
    answers: { Vmax: 1.588637 m/s, P1: 38.4898 W, P2: 5.849748 W }
