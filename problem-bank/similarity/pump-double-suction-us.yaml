title: Specific speed of a double-suction pump in US units
tags: [pumps, similarity, specific-speed, us-units]
level: 1
units: US
given:
  N: [880, 1180, 1770 rpm]
  Q: 1500 to 9000 gpm step 20
  Hm: 60 to 280 ft step 2
text: |
  At its best efficiency a double-suction pump delivers {{ Q }} against a head of {{ Hm }} at {{ N }}. Water enters its
  impeller equally from both sides. Base the specific speed on the discharge $q$ through one side. One ft³/s is 448.8 US
  gallons a minute (gpm).
steps:
  - Discharge through one side: q = Q / 2
    note: The impeller acts as two in parallel, back to back. Each develops the whole head.
    unit: gpm
  - US specific speed: Ns = N[rpm] * sqrt(q[gpm]) / Hm[ft]^(3/4)
  - Dimensionless specific speed: omega_s = angular_speed(N) * sqrt(q) / (g * Hm)^(3/4)
    also: omega_s = Ns * (2 * pi / 60 s) * sqrt(1 gpm) / (g * 1 ft)^(3/4)
    note: For any pump the US figure is about 2730 times this one.
require:
  - 900 < Ns < 3800
ask:
  Ns: { marks: 2, prompt: '$N\sqrt{q}/H_m^{3/4}$ with $N$ in rpm, $q$ in gpm and $H_m$ in ft' }
  omega_s: { marks: 2, prompt: 'the dimensionless form $\omega\sqrt{q}/(gH_m)^{3/4}$, with $\omega$ in rad/s' }
hints:
  - The dimensionless form needs consistent units, so change the discharge to ft³/s.
mistakes:
  - with: q = Q
    say: Each side of the impeller takes only half the discharge.
  - with: omega_s = angular_speed(N) * sqrt(448.8 * q) / (g * Hm)^(3/4)
    say: The dimensionless form needs the discharge in ft³/s, not in gpm.
examples:
  - given: { N: 1770 rpm, Q: 3000 gpm, Hm: 140 ft }
    answers: { Ns: 1684.313, omega_s: 0.6159112 }
