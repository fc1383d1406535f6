title: One pump's specific speed in four conventions
tags: [pumps, similarity, specific-speed]
level: 1
given:
  N: [960, 1160, 1450, 1750, 2900 rpm]
  Hm: 12 to 60 m step 0.5
  Q: 20 to 250 L/s step 1
text: |
  At its best efficiency a single-stage pump delivers {{ Q }} against a head of {{ Hm }} at {{ N }}. Catalogues and
  books quote specific speed in several ways. In each of those below the head is in metres.
steps:
  - With rpm and m³/s: Ns = specific_speed(N, Q, Hm)
  - With rpm and L/s: Nsl = N[rpm] * sqrt(Q[L/s]) / Hm[m]^(3/4)
    also: Nsl = Ns * sqrt(1 m3/s / 1 L/s)
    note: This is $\sqrt{1000}$, or 31.6, times the first.
  - Dimensionless, in revolutions: Kn = N[rpm] / 60 s * sqrt(Q) / (g * Hm)^(3/4)
    also: Kn = Ns / (60 * g[m/s2]^(3/4))
  - Dimensionless, in radians: omega_s = 2 * pi * Kn
    note: All four describe the same impeller, so a specific speed means nothing without its convention.
require:
  - 16 < Ns < 80
symbols:
  Nsl: "N_s'"
ask:
  Ns: { prompt: '$N\sqrt{Q}/H_m^{3/4}$ with $N$ in rpm and $Q$ in m³/s' }
  Nsl: { prompt: '$N\sqrt{Q}/H_m^{3/4}$ with $N$ in rpm and $Q$ in L/s' }
  Kn: { prompt: '$n\sqrt{Q}/(gH_m)^{3/4}$ with $n$ in rev/s and $Q$ in m³/s' }
  omega_s: { prompt: '$\omega\sqrt{Q}/(gH_m)^{3/4}$ with $\omega$ in rad/s and $Q$ in m³/s' }
hints:
  - Convert the speed and the discharge to the units that each convention names before you put them in.
mistakes:
  - with: Nsl = 1000 * Ns
    say: The discharge is under a square root, so the factor is $\sqrt{1000}$.
  - with: Kn = N[rpm] / 60 s * sqrt(Q) / (g * Hm^(3/4))
    say: The power 3/4 applies to $g$ as well as to the head.
examples:
  - given: { N: 1450 rpm, Q: 75 L/s, Hm: 28 m }
    answers: { Ns: 32.62347, Nsl: 1031.645, Kn: 0.09809054, omega_s: 0.616321 }
