title: NPSH available against NPSH required
tags: [pumps, cavitation, npsh, pipe-friction]
level: 2
given:
  pa: 92 to 102 kPa step 0.5
  water:
    - { name: 20 °C, pv: 2.34 kPa }
    - { name: 30 °C, pv: 4.25 kPa }
    - { name: 40 °C, pv: 7.38 kPa }
  hs: 2 to 4.6 m step 0.1
  ds: [100, 125, 150, 200 mm]
  speed: 1.4 to 2.2 m/s step 0.1
  Q: { formula: speed * area(ds), unit: L/s, step: 1 }
  L: 6 to 16 m step 1
  f: 0.02 to 0.028 step 0.001
  K: 2 to 4 step 0.1
  NPSHr: 3.6 to 6.8 m step 0.1
text: |
  A pump stands {{ hs }} above an open sump and draws {{ Q }}, at which its maker requires a net positive suction head
  (NPSH) of {{ NPSHr }}. The suction pipe is {{ L }} long and {{ ds }} in bore, with a Darcy friction factor of {{ f }}
  (the loss is $fL/d$ velocity heads). The strainer, foot valve and bend lose {{ K }} velocity heads more. The barometer
  reads {{ pa }}, and the water, at {{ water }}, has a vapour pressure of {{ pv }}. Both pressures are absolute.
steps:
  - Velocity in the suction pipe: Vs = Q / area(ds)
  - Head lost on the suction side: hfs = (f * L / ds + K) * velocity_head(Vs)
  - Head of the atmosphere above vapour pressure: Ha = (pa - pv) / (rho * g)
  - NPSH available: NPSHa = Ha - hs - hfs
    note: NPSH is a total head, so the velocity head at the inlet is part of it and is not taken away.
require:
  - abs(NPSHa - NPSHr) > 0.4 m
ask:
  hfs: { unit: m, marks: 2, prompt: the head lost between the sump and the pump }
  NPSHa: { unit: m, marks: 2, prompt: the NPSH available }
  verdict:
    prompt: Judged by the maker's figure, how does the pump run?
    shuffle: false
    options:
      - { text: It cavitates, when: NPSHa < NPSHr, why: 'A pump cavitates when less is available than the {{ NPSHr }} required.' }
      - { text: It does not cavitate, when: NPSHa >= NPSHr, why: 'That needs at least {{ NPSHr }}, and {{ NPSHa }} is available.' }
figures:
  - { kind: installation, lift: hs, sump: [pa], suction-pipe: [L, ds] }
hints:
  - The installation decides the NPSH available, and the pump decides the NPSH required.
mistakes:
  - with: hfs = darcy_loss(f, L, ds, Vs)
    say: The strainer, foot valve and bend lose head too.
  - with: NPSHa = Ha + hs - hfs
    say: The pump is above the water, so the lift lowers the suction head.
examples:
  - given: { pa: 98 kPa, pv: 4.25 kPa, hs: 3 m, Q: 35 L/s, ds: 150 mm, L: 12 m, f: 0.024, K: 3.5, NPSHr: 4.2 m }
    answers: { hfs: 1.083656 m, NPSHa: 5.472919 m, verdict: It does not cavitate }
