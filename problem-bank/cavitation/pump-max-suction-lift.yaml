title: Suction lift at which the water boils
tags: [pumps, cavitation, suction-lift]
level: 1
given:
  pa: 82 to 102 kPa step 0.1
  water:
    - { name: 20 °C, pv: 2.34 kPa, rho: 1000 kg/m3 }
    - { name: 30 °C, pv: 4.25 kPa, rho: 996 kg/m3 }
    - { name: 40 °C, pv: 7.38 kPa, rho: 992 kg/m3 }
    - { name: 50 °C, pv: 12.35 kPa, rho: 988 kg/m3 }
    - { name: 60 °C, pv: 19.95 kPa, rho: 983 kg/m3 }
  ds: [80, 100, 125, 150, 200 mm]
  speed: 2 to 3.2 m/s step 0.1
  Q: { formula: speed * area(ds), unit: L/s, step: 1 }
  hfs: 0.6 to 1.8 m step 0.1
text: |
  A pump draws {{ Q }} from an open sump through a suction pipe of {{ ds }} bore, in which {{ hfs }} of head is lost.
  The barometer reads {{ pa }}. The water is at {{ water }}, where its vapour pressure is {{ pv }} and its density may
  be taken as {{ rho }}. Both pressures are absolute. Neglect any further fall of pressure inside the pump.
steps:
  - Velocity in the suction pipe: Vs = Q / area(ds)
  - Head of the atmosphere above vapour pressure: Ha = (pa - pv) / (rho * g)
  - Greatest suction lift: hs = Ha - velocity_head(Vs) - hfs
    note: >-
      This is the energy equation from the sump to the inlet, with the inlet at vapour pressure. A real pump must stand
      well below this height, since the pressure falls further in the eye of its impeller.
ask:
  Vs: { unit: m/s, marks: 1 }
  hs: { unit: m, marks: 3, prompt: the height above the sump at which the pressure at the pump's inlet falls to the vapour pressure }
figures:
  - { kind: installation, lift: hs, sump: [pa], suction-pipe: [ds, hfs] }
hints:
  - The atmosphere must lift the water, set it moving and overcome friction.
mistakes:
  - with: hs = Ha - hfs
    say: The water also gains velocity head, at the cost of its pressure.
  - with: Ha = pa / (rho * g)
    say: The water boils at its vapour pressure, before the pressure reaches zero.
  - with: hs = Ha - velocity_head(Vs) + hfs
    say: Friction uses up head, so it lowers the greatest lift.
examples:
  - given: { pa: 101.3 kPa, pv: 2.34 kPa, Q: 50 L/s, ds: 150 mm, hfs: 0.8 m }
    answers: { hs: 8.879632 m }
