title: Energy of a tidal basin
tags: [hydropower, tidal, annual-energy]
level: 2
rho: 1025 kg/m3
given:
  A: 5 to 60 km2 step 0.5
  R: 5 to 11 m step 0.1
  eta: 30 to 50 % step 1
text: |
  A barrage encloses a tidal basin of {{ A }}, whose sides may be taken as vertical. The tidal range is {{ R }}, and high
  tide comes every 12.42 hours. The basin fills at each high tide, and the plant generates only as it empties. It turns
  into electricity {{ eta }} of the potential energy that the trapped seawater has above the level of low tide.
steps:
  - Mass of water trapped: M = rho * A * R
  - Potential energy at each tide: E0 = M * g * R / 2
    note: The basin's level falls as it empties, so on average the water drops through half the range.
  - Mean output: P = eta * E0 / 12.42 h
  - Energy in a year: Ey = P * 8760 h
ask:
  E0: { unit: MWh, marks: 2, prompt: the potential energy trapped at each high tide }
  P: { unit: MW, marks: 2, prompt: the electrical output averaged over a whole tidal cycle }
  Ey: { unit: GWh, marks: 1, prompt: the energy generated in a year of 365 days }
mistakes:
  - with: E0 = M * g * R
    say: Only the top layer falls through the whole range. The water's centre of gravity falls through half of it.
  - with: P = 2 * eta * E0 / 12.42 h
    say: This plant generates on the ebb only, once in each tidal cycle.
hints:
  - How far above low tide is the centre of gravity of the trapped water?
examples:
  - given: { A: 20 km2, R: 8 m, eta: 40 % }
    answers: { E0: 1787.6 MWh, P: 57.57166 MW, Ey: 504.3277 GWh }
