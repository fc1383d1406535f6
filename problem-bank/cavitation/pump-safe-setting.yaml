title: Highest safe setting of a pump
tags: [pumps, cavitation, thoma, suction-lift]
level: 2
given:
  site:
    - { name: at sea level, pa: 101.3 kPa }
    - { name: on low hills, pa: 97.8 kPa }
    - { name: in an upland valley, pa: 94.3 kPa }
    - { name: on a plateau, pa: 89.9 kPa }
  water:
    - { name: 15 °C, pv: 1.71 kPa }
    - { name: 25 °C, pv: 3.17 kPa }
    - { name: 35 °C, pv: 5.63 kPa }
  Hm: 20 to 55 m step 1
  need: 2 to 4.4 m step 0.1
  sigma_c: { formula: need / Hm, step: 0.002 }
  hfs: 0.3 to 1 m step 0.05
  margin: [0.5, 0.6, 0.8, 1 m]
text: |
  A pump develops a manometric head of {{ Hm }}, and its critical Thoma factor is {{ sigma_c }}. It is to work
  {{ site }}, where the atmospheric pressure is {{ pa }}, and draw water at {{ water }} from an open sump. The vapour
  pressure is {{ pv }}; both pressures are absolute. The suction pipe loses {{ hfs }} of head. For safety the net
  positive suction head (NPSH) available must exceed that at which cavitation begins by {{ margin }}.
steps:
  - NPSH at which cavitation begins: NPSHr = sigma_c * Hm
  - Head of the atmosphere above vapour pressure: Ha = (pa - pv) / (rho * g)
  - Highest setting: Ha - hs - hfs = NPSHr + margin
    note: The left side is the NPSH available. Each metre by which the pump is raised takes a metre from it.
symbols:
  margin: '\Delta h'
ask:
  NPSHr: { unit: m, marks: 1, prompt: the NPSH at which cavitation begins }
  hs: { unit: m, marks: 3, prompt: the greatest safe height of the pump above the water in the sump }
figures:
  - { kind: installation, lift: hs, sump: [pa], suction-pipe: [hfs], pump: [Hm] }
hints:
  - Write the NPSH available in terms of the unknown height, and set it equal to the least that is allowed.
mistakes:
  - with: hs = Ha - hfs - NPSHr + margin
    say: A margin of safety lowers the pump.
  - with: hs = Ha - hfs - margin
    say: The pump needs its own NPSH as well, since the pressure falls further inside the impeller.
  - with: hs = Ha - NPSHr - margin
    say: Friction in the suction pipe also uses up head.
examples:
  - given: { pa: 95 kPa, pv: 3.17 kPa, sigma_c: 0.08, Hm: 35 m, hfs: 0.6 m, margin: 0.5 m }
    answers: { NPSHr: 2.8 m, hs: 5.460856 m }
