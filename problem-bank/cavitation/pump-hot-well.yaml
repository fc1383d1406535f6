title: Drawing water that is at its boiling point
tags: [pumps, cavitation, npsh]
level: 2
given:
  water:
    - { name: 60 °C, p0: 19.9 kPa, S: 0.983 }
    - { name: 70 °C, p0: 31.2 kPa, S: 0.978 }
    - { name: 80 °C, p0: 47.4 kPa, S: 0.972 }
    - { name: 90 °C, p0: 70.2 kPa, S: 0.965 }
    - { name: 110 °C, p0: 143 kPa, S: 0.951 }
  ds: [80, 100, 125, 150 mm]
  speed: 2 to 3 m/s step 0.1
  Q: { formula: speed * area(ds), unit: L/s, step: 0.5 }
  K: 2 to 5 step 0.5
  NPSHr: 1.8 to 4.5 m step 0.1
  margin: [0.5, 0.6, 0.8, 1 m]
text: |
  A pump draws {{ Q }} of condensate from a closed vessel. The water, of specific gravity {{ S }}, is at {{ water }} and
  just boiling under steam at {{ p0 }} absolute. The suction pipe is {{ ds }} in bore, and its losses come to {{ K }}
  velocity heads in all. The pump requires a net positive suction head (NPSH) of {{ NPSHr }}, and is to be given
  {{ margin }} more than that. The density $\rho$ is that of cold water.
steps:
  - Velocity in the suction pipe: Vs = Q / area(ds)
  - Head lost in the suction pipe: hfs = K * velocity_head(Vs)
  - Height of the water above the pump: z - hfs = NPSHr + margin
    note: The pressure on the surface is the vapour pressure, so the two cancel. Height alone must supply the NPSH.
  - Pressure at the inlet: ps = p0 + S * rho * g * (z - hfs - velocity_head(Vs))
    note: This is the energy equation from the surface to the inlet.
symbols:
  margin: '\Delta h'
ask:
  z: { unit: m, marks: 3, prompt: the height at which the water surface must stand above the pump's inlet }
  ps: { unit: kPa, marks: 2, prompt: the absolute pressure at the inlet with the surface at that height }
hints:
  - What is the vapour pressure of water that is just boiling?
mistakes:
  - with: z = NPSHr + margin - hfs
    say: Friction uses up head, so the water must stand higher to make up for it.
  - with: z = NPSHr + margin + hfs - p0 / (S * rho * g)
    say: The steam's pressure is no help, since it only equals the vapour pressure of the water.
  - with: ps = p0 + S * rho * g * (z - hfs)
    say: The water is moving at the inlet, and its velocity head comes out of its pressure.
examples:
  - given: { p0: 47.4 kPa, S: 0.972, Q: 20 L/s, ds: 125 mm, K: 5, NPSHr: 3.2 m, margin: 0.6 m }
    answers: { z: 4.476879 m, ps: 82.34336 kPa }
