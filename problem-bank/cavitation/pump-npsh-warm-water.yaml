title: NPSH available with warm water
tags: [pumps, cavitation, npsh]
level: 2
given:
  T: 50 to 85 °C step 5
  pa: 94 to 102 kPa abs step 0.5
  hs: 0.5 to 3 m step 0.1
  ds: 100, 125, 150 or 200 mm
  speed: 1.4 to 2.6 m/s step 0.05
  Q: { formula: speed * area(ds), unit: L/s, step: 0.5 }
  K: 3 to 6 step 0.5
text: |
  A pump draws {{ Q }} of water at {{ T }} from an open tank, and stands {{ hs }} above the surface. The suction pipe is
  {{ ds }} in bore, and loses {{ K }} velocity heads in all. The atmosphere is at {{ pa }}. Look up the density and the
  vapour pressure of the water.
withhold:
  - rho_w: 0.2 %
  - pv: 0.5 %
steps:
  - Density of the water: rho_w = water_density(T)
  - Vapour pressure: pv = water_vapour_pressure(T)
    unit: kPa abs
    note: It roughly doubles with each 15 °C, so warm water leaves much less margin than cold.
  - Head of the atmosphere above vapour pressure: Ha = (pa - pv) / (rho_w * g)
  - Velocity in the suction pipe: Vs = Q / area(ds)
  - Head lost in the suction pipe: hfs = K * velocity_head(Vs)
  - Net positive suction head: NPSH = Ha - hs - hfs
require:
  - NPSH > 1.5 m
ask:
  Ha: { unit: m, marks: 2, prompt: the head of the water by which the atmosphere exceeds the vapour pressure }
  hfs: { unit: m, marks: 1 }
  NPSH: { unit: m, marks: 2, prompt: the net positive suction head available }
figures:
  - { kind: installation, lift: hs, sump: [pa], suction-pipe: [ds] }
hints:
  - A steam table gives the vapour pressure as the saturation pressure at the water's temperature.
  - Start from the surface of the tank, and take away what the water loses on its way to the pump.
mistakes:
  - with: Ha = pa / (rho_w * g)
    say: Only the pressure above the vapour pressure counts, and warm water's is far from negligible.
  - with: NPSH = Ha + hs - hfs
    say: The pump is above the water, so the lift lowers the suction head.
  - with: NPSH = Ha - hs
    say: Friction in the suction pipe also lowers the head at the inlet.
examples:
  - given: { T: 60 °C, pa: 100 kPa abs, hs: 2.5 m, ds: 125 mm, Q: 30 L/s, K: 4 }
    answers: { Ha: 8.29989 m, hfs: 1.21838 m, NPSH: 4.5815 m }
