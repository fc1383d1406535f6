title: Highest safe setting of a Francis turbine
tags: [turbines, francis, cavitation, specific-speed]
level: 2
given:
  H: 45 to 130 m step 1
  N: 250, 300, 375 or 500 rpm
  pace: 1100 to 1700 step 10
  P: { formula: '(pace * H[m]^(3/4) / N[rpm])^2 * 1 kW', unit: kW, step: 100 }
  pa: 88 to 101 kPa step 1
  pv: 2.34 kPa
  z: 0.5 to 4 m step 0.5
text: |
  A Francis turbine gives {{ P }} at {{ N }} under a net head of {{ H }}. At the site the barometer reads {{ pa }}, and the
  vapour pressure of the water is {{ pv }} absolute. Take the critical value of Thoma's cavitation factor as
  $\sigma_c = 7.54 \times 10^{-5}\,N_s^{1.41}$, where $N_s = N\sqrt{P}/H^{5/4}$ with $N$ in rpm, $P$ in kW and $H$ in m.
  It is proposed to set the runner's outlet {{ z }} above the tailwater.
steps:
  - Specific speed: Ns = N[rpm] * sqrt(P[kW]) / H[m]^(5/4)
  - Critical cavitation factor: sigma_c = 7.54e-5 * Ns^1.41
  - Head of the atmosphere above vapour pressure: Ha = (pa - pv) / (rho * g)
  - Highest safe setting: Hs = Ha - sigma_c * H
    note: Thoma's factor for a setting $z$ is $(H_a - z)/H$, and it must not fall below the critical value.
require:
  - Hs > 0.5 m
  - abs(Hs - z) > 0.3 m
ask:
  Ns: { marks: 1 }
  sigma_c: { marks: 1 }
  Hs: { unit: m, marks: 2, tolerance: 0.15 m, prompt: "the greatest height of the runner's outlet above the tailwater that avoids cavitation" }
  verdict:
    prompt: Is the proposed setting free of cavitation?
    shuffle: false
    options:
      - { text: 'Yes', when: z < Hs, why: 'Any setting lower than {{ Hs }} keeps the factor above its critical value.' }
      - { text: 'No', when: z > Hs, why: 'Any setting higher than {{ Hs }} takes the factor below its critical value.' }
mistakes:
  - with: Hs = sigma_c * H
    say: That is the head that must be kept in hand at the runner. The setting is what is left of the atmospheric head.
  - with: Ha = (pa + pv) / (rho * g)
    say: Only the pressure above the vapour pressure counts, so subtract it.
hints:
  - Thoma's factor is the atmospheric head, less the vapour head and the setting, divided by the net head.
examples:
  - given: { H: 70 m, P: 15000 kW, N: 300 rpm, pa: 98 kPa, pv: 2.34 kPa, z: 1 m }
    answers: { Ns: 181.4656, sigma_c: 0.1154174, Hs: 1.672055 m, verdict: 'Yes' }
