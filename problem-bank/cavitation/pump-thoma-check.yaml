title: Thoma's factor against its critical value
tags: [pumps, cavitation, thoma, specific-speed]
level: 2
given:
  N: [960, 1160, 1450, 1750 rpm]
  Hm: 18 to 55 m step 1
  need: 3.4 to 7 m step 0.1
  Q: { formula: '(need[m] / 0.00103)^(3/2) / N[rpm]^2 * 1 m3/s', unit: m3/s, figures: 2 }
  pa: 94 to 102 kPa step 0.5
  water:
    - { name: 20 °C, pv: 2.34 kPa }
    - { name: 25 °C, pv: 3.17 kPa }
    - { name: 35 °C, pv: 5.63 kPa }
  hs: 2.4 to 4.8 m step 0.1
  hfs: 0.4 to 1.1 m step 0.1
text: |
  At its best efficiency a pump delivers {{ Q }} against a manometric head of {{ Hm }} at {{ N }}. It stands {{ hs }}
  above an open sump, and {{ hfs }} of head is lost in the suction pipe. The barometer reads {{ pa }}, and the water, at
  {{ water }}, has a vapour pressure of {{ pv }}; both are absolute. Take the critical value of Thoma's factor as
  $\sigma_c = 1.03 \times 10^{-3} N_s^{4/3}$, where $N_s = N\sqrt{Q}/H_m^{3/4}$ with $N$ in rpm, $Q$ in m³/s and $H_m$ in m.
steps:
  - NPSH available: NPSH = (pa - pv) / (rho * g) - hs - hfs
  - Thoma's factor: sigma = NPSH / Hm
    note: This belongs to the installation.
  - Specific speed: Ns = specific_speed(N, Q, Hm)
  - Critical value: sigma_c = 0.00103 * Ns^(4/3)
    note: This belongs to the pump. With $Q$ in L/s the same rule reads $0.103\,(N_s/1000)^{4/3}$.
require:
  - abs(sigma / sigma_c - 1) > 0.08
ask:
  sigma: { marks: 2, prompt: Thoma's cavitation factor for the installation }
  sigma_c: { marks: 2, prompt: its critical value }
  verdict:
    prompt: What do the two values show?
    shuffle: false
    options:
      - { text: Cavitation is expected, when: sigma < sigma_c, why: 'A pump cavitates when $\sigma$ is below its critical value.' }
      - { text: The pump is free of cavitation, when: sigma >= sigma_c, why: 'That needs $\sigma$ to be above its critical value.' }
hints:
  - Thoma's factor is the NPSH available as a share of the pump's head.
mistakes:
  - with: Ns = N[rpm] * sqrt(Q[L/s]) / Hm[m]^(3/4)
    say: This form of the rule takes the discharge in m³/s, not in L/s.
  - with: NPSH = (pa - pv) / (rho * g) + hs - hfs
    say: The pump is above the water, so the lift lowers the suction head.
examples:
  - given: { pa: 100 kPa, pv: 2.34 kPa, hs: 4 m, hfs: 0.7 m, Hm: 35 m, Q: 0.15 m3/s, N: 1450 rpm }
    answers: { sigma: 0.1501471, sigma_c: 0.1363496, verdict: The pump is free of cavitation }
