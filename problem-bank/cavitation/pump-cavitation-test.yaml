title: NPSH required, from a cavitation test
tags: [pumps, cavitation, npsh, thoma, testing]
level: 2
# Pressures are often turned into heads one by one, and three figures of 10.3 m leave little of the difference.
tolerance: 2 %
given:
  N1: [1160, 1450, 1480 rpm]
  change: [0.75, 0.8, 0.85, 1.15, 1.2, 1.25]
  N2: { formula: change * N1, unit: rpm, step: 10 }
  ds: [125, 150, 200 mm]
  speed: 2.6 to 4 m/s step 0.1
  Q: { formula: speed * area(ds), unit: L/s, step: 1 }
  Hm: 22 to 48 m step 1
  pa: 97 to 103 kPa step 0.5
  pvac: 54 to 76 kPa step 1
  water:
    - { name: 20 °C, pv: 2.34 kPa }
    - { name: 25 °C, pv: 3.17 kPa }
    - { name: 30 °C, pv: 4.25 kPa }
text: |
  A pump on test delivers {{ Q }} against a manometric head of {{ Hm }} at {{ N1 }}. The pressure at its {{ ds }} inlet
  is lowered at constant discharge, and cavitation begins when a gauge there, level with the shaft, shows a vacuum of
  {{ pvac }}. The barometer reads {{ pa }}. The water is at {{ water }}, and its vapour pressure is {{ pv }} absolute.
steps:
  - Velocity at the inlet: Vs = Q / area(ds)
  - Absolute pressure at the inlet: ps = pa - pvac
    unit: kPa
  - NPSH required: NPSHr = (ps - pv) / (rho * g) + velocity_head(Vs)
    note: NPSH is the total head at the inlet above the vapour pressure, so it includes the velocity head.
  - Critical Thoma factor: sigma_c = NPSHr / Hm
  - NPSH required at the other speed: NPSH2 = NPSHr * (N2 / N1)^2
    also: NPSH2 = sigma_c * Hm * (N2 / N1)^2
    note: At corresponding points $\sigma_c$ is the same, so the NPSH required scales like any other head.
symbols:
  pvac: 'p_{\mathrm{vac}}'
ask:
  NPSHr: { unit: m, marks: 3, prompt: the net positive suction head (NPSH) at which cavitation begins }
  sigma_c: { marks: 1, prompt: the critical value of Thoma's factor }
  NPSH2: { unit: m, marks: 1, prompt: 'the NPSH required at the corresponding point at {{ N2 }}' }
hints:
  - Turn the vacuum into an absolute pressure first.
mistakes:
  - with: NPSHr = (ps - pv) / (rho * g)
    say: The gauge shows only the static pressure. NPSH includes the velocity head.
  - with: ps = pvac
    say: A vacuum is measured down from atmospheric pressure.
  - with: NPSH2 = NPSHr * N2 / N1
    say: NPSH is a head, so it goes with the square of the speed.
examples:
  - given: { pa: 100 kPa, pvac: 62 kPa, pv: 2.34 kPa, Q: 45 L/s, ds: 125 mm, Hm: 40 m, N1: 1450 rpm, N2: 1750 rpm }
    answers: { NPSHr: 4.320406 m, sigma_c: 0.1080102, NPSH2: 6.293101 m }
