title: Stages of a boiler feed pump
tags: [pumps, multistage, specific-speed, power]
level: 2
given:
  feed:
    - { name: 105 °C, S: 0.955, p1: 2 bar }
    - { name: 120 °C, S: 0.943, p1: 3 bar }
    - { name: 140 °C, S: 0.926, p1: 4.5 bar }
    - { name: 160 °C, S: 0.907, p1: 7 bar }
  p2: 35 to 110 bar step 1
  Q: 25 to 90 L/s step 1
  N: [2900, 2950, 2980 rpm]
  Ns: 18 to 26 step 1
  eta_o: 68 to 78 % step 1
text: |
  A boiler feed pump running at {{ N }} raises {{ Q }} of water from {{ p1 }} to {{ p2 }}, both absolute. The water is at
  {{ feed }} and has a specific gravity of {{ S }}. The pump's overall efficiency is {{ eta_o }}. To keep it so, each of
  the identical stages must have a specific speed of at least {{ Ns }}, where $N_s = N\sqrt{Q}/H_m^{3/4}$ with $N$ in
  rpm, $Q$ in m³/s and the head of a stage, $H_m$, in m. Neglect changes of height and velocity. The density
  $\rho$ is that of cold water.
steps:
  - Head of the pump: H = (p2 - p1) / (S * rho * g)
    note: Head is measured in metres of the liquid that is pumped.
  - Greatest head of a stage: Ns = specific_speed(N, Q, Hm)
    note: More head than this from one stage would bring its specific speed below the limit.
  - Number of stages: n = ceil(H / Hm)
  - Shaft power: P = Q * (p2 - p1) / eta_o
    also: P = S * water_power(Q, H) / eta_o
require:
  - 3 <= n <= 12
  - n - H / Hm < 0.9
ask:
  H: { unit: m, marks: 1, prompt: 'the head of the whole pump, in metres of the hot water' }
  n: { count: stages, marks: 2, prompt: the least number of stages that meets the limit }
  P: { unit: kW, marks: 1, prompt: the power needed at the shaft }
hints:
  - A lower limit on specific speed is an upper limit on the head of one stage.
mistakes:
  - with: H = (p2 - p1) / (rho * g)
    say: Hot water is less dense than cold, so the same pressure is a greater head.
  - with: n = floor(H / Hm)
    say: With that many stages each has too much head, and too low a specific speed. Round up.
examples:
  - given: { p1: 3 bar, p2: 60 bar, S: 0.94, Q: 40 L/s, N: 2950 rpm, Ns: 20, eta_o: 72 % }
    answers: { H: 618.1274 m, n: 7, P: 316.6667 kW }
