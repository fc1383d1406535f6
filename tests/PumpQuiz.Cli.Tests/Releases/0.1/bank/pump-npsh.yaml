title: NPSH available and Thoma's cavitation factor
tags: [pumps, cavitation, npsh]
level: 1
given:
  pa: 90 to 102 kPa step 0.1
  water:
    - { name: 15 °C, pv: 1.71 kPa }
    - { name: 20 °C, pv: 2.34 kPa }
    - { name: 30 °C, pv: 4.25 kPa }
    - { name: 40 °C, pv: 7.38 kPa }
  hs: 1.5 to 5 m step 0.1
  hfs: 0.3 to 1.2 m step 0.05
  Hm: 20 to 60 m step 1
text: |
  A centrifugal pump develops a manometric head of {{ Hm }}. It stands {{ hs }} above the water in an open sump, and
  friction in the suction pipe takes {{ hfs }} of head. The barometer reads {{ pa }}. The water is at {{ water }}, where
  its vapour pressure is {{ pv }}. Both pressures are absolute.
steps:
  - Head of the atmosphere above vapour pressure: Ha = (pa - pv) / (rho * g)
  - Net positive suction head: NPSH = Ha - hs - hfs
    note: The lift and the friction both use up the margin that keeps the water from boiling at the inlet.
  - Thoma's cavitation factor: sigma = NPSH / Hm
require:
  - NPSH > 2.5 m
ask:
  NPSH: { unit: m, marks: 3, prompt: the net positive suction head available }
  sigma: { marks: 1, prompt: Thoma's cavitation factor }
figures:
  - { kind: installation, lift: hs, sump: [pa], suction-pipe: [hfs], pump: [Hm] }
hints:
  - NPSH is the absolute total head at the pump's inlet, less the head of the vapour pressure.
  - Start from the surface of the sump, and take away what the water loses on its way to the pump.
mistakes:
  - with: NPSH = Ha + hs - hfs
    say: The pump is above the water, so the lift lowers the suction head.
  - with: Ha = pa / (rho * g)
    say: Only the pressure above the vapour pressure counts.
  - with: NPSH = Ha - hs
    say: Friction in the suction pipe also lowers the head at the inlet.
examples:
  - given: { pa: 101.3 kPa, pv: 2.34 kPa, hs: 3.5 m, hfs: 0.6 m, Hm: 40 m }
    answers: { NPSH: 5.987666 m, sigma: 0.1496916 }
