title: Number of pumps in series
tags: [pumps, multistage, specific-speed]
level: 1
given:
  H: 60 to 300 m step 1
  N: [720, 800, 960, 1000, 1200, 1450 rpm]
  Q: 0.04 to 0.3 m3/s step 0.01
  Ns: 18 to 45 step 1
text: |
  Identical centrifugal pumps in series are to lift {{ Q }} of water against a total head of {{ H }}. Each runs at
  {{ N }} and has a specific speed of {{ Ns }}, where $N_s = N\sqrt{Q}/H_m^{3/4}$ with $N$ in rpm, $Q$ in m³/s and
  $H_m$ in m.
steps:
  - Head of one pump: Ns = specific_speed(N, Q, Hm)
    note: In series every pump passes the whole discharge.
  - Number of pumps: n = ceil(H / Hm)
    note: The heads add up. One pump fewer would fall short, so the count is rounded up.
require:
  - 15 m < Hm < 90 m
  - 2 <= n <= 8
  - n - H / Hm < 0.9
ask:
  Hm: { unit: m, marks: 2, prompt: the head that one pump develops }
  n: { count: pumps, marks: 1, prompt: the least number of pumps that reaches the total head }
hints:
  - The specific speed belongs to one pump, with its own head and discharge.
mistakes:
  - with: Hm[m] = (N[rpm] * sqrt(Q[m3/s]) / Ns)^(3/4)
    say: To undo a power of 3/4, raise to the power 4/3.
  - with: Ns = N[rpm] * sqrt(Q[L/s]) / Hm[m]^(3/4)
    say: This specific speed takes the discharge in m³/s, not in L/s.
  - with: n = floor(H / Hm)
    say: That many pumps fall short of the head. Round up.
examples:
  - given: { H: 89 m, N: 800 rpm, Q: 0.16 m3/s, Ns: 25 }
    answers: { Hm: 29.94194 m, n: 3 }
  # Sound arithmetic on absurd plant: these specific speeds belong with Q in L/s. No drawn variant is like them.
  - given: { H: 120 m, N: 1200 rpm, Q: 300 L/s, Ns: 700 }
    answers: { Hm: 0.9194436 m, n: 131 }
  - given: { H: 90 m, N: 1000 rpm, Q: 200 L/s, Ns: 800 }
    answers: { Hm: 0.4605039 m, n: 196 }
