title: Number of pumps in parallel
tags: [pumps, multistage, specific-speed]
level: 1
given:
  Hm: 12 to 40 m step 0.5
  N: [720, 960, 1160, 1450 rpm]
  Ns: 30 to 70 step 1
  multiple: 1.2 to 6.8 step 0.1
  Q_total: { formula: 'multiple * (Ns * Hm[m]^(3/4) / N[rpm])^2 * 1 m3/s', unit: m3/s, figures: 2 }
text: |
  A pumping station must deliver {{ Q_total }} against a manometric head of {{ Hm }}, using identical pumps in parallel.
  Each runs at {{ N }} and has a specific speed of {{ Ns }}, where $N_s = N\sqrt{Q}/H_m^{3/4}$ with $N$ in rpm, $Q$ in
  m³/s and $H_m$ in m.
steps:
  - Discharge of one pump: Ns = specific_speed(N, Q, Hm)
    note: In parallel every pump develops the whole head.
  - Number of pumps: n = ceil(Q_total / Q)
    note: The discharges add up. One pump fewer would fall short, so the count is rounded up.
require:
  - 0.04 m3/s < Q < 0.9 m3/s
  - n - Q_total / Q < 0.9
ask:
  Q: { unit: m3/s, marks: 2, prompt: the discharge of one pump }
  n: { count: pumps, marks: 1, prompt: the least number of pumps that reaches the total discharge }
hints:
  - The specific speed belongs to one pump. Which of head and discharge is shared out?
mistakes:
  - with: Q[m3/s] = Ns * Hm[m]^(3/4) / N[rpm]
    say: That is the square root of the discharge. Square it.
  - with: n = floor(Q_total / Q)
    say: That many pumps fall short of the discharge. Round up.
examples:
  - given: { Q_total: 0.8 m3/s, Hm: 25 m, N: 1450 rpm, Ns: 55 }
    answers: { Q: 0.1798454 m3/s, n: 5 }
