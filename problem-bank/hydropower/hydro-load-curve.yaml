title: Plant factors from a daily load curve
tags: [hydropower, load-curve, plant-factors]
level: 2
given:
  capacity: 100 to 400 MW step 10
tables:
  - caption: Load through the day
    columns:
      start: { heading: From, values: [0 h, 6 h, 9 h, 12 h, 17 h, 21 h] }
      finish: { heading: To, values: [6 h, 9 h, 12 h, 17 h, 21 h, 24 h] }
      share:
        values: [0.15 to 0.3 step 0.01, 0.4 to 0.55 step 0.01, 0.55 to 0.68 step 0.01, 0.4 to 0.6 step 0.01, 0.7 to 0.94 step 0.01, 0.3 to 0.45 step 0.01]
      load: { heading: Load, formula: share * capacity, unit: MW, step: 5 }
text: |
  A hydroelectric station has an installed capacity of {{ capacity }}. The table gives its load through one day, counted in
  hours from midnight. The load is steady within each period.
steps:
  - Energy in each period: Ei = load * (finish - start)
    unit: MWh
  - Energy in the day: E = sum(Ei)
    note: This is the area under the load curve.
  - Average load: Pav = E / 24 h
    unit: MW
  - Peak load: peak = max(load)
    unit: MW
  - Load factor: load_factor = Pav / peak
  - Capacity factor: capacity_factor = Pav / capacity
    also: capacity_factor = load_factor * peak / capacity
  - Utilisation factor: utilisation_factor = peak / capacity
    also: utilisation_factor = capacity_factor / load_factor
ask:
  E: { unit: MWh, marks: 2, prompt: the energy generated in the day }
  load_factor: { unit: '%', marks: 1 }
  capacity_factor: { unit: '%', marks: 1 }
  utilisation_factor: { unit: '%', marks: 1, prompt: 'the utilisation factor, taken on power rather than on water used' }
symbols:
  load: P
  start: t_a
  finish: t_b
  peak: 'P_{\mathrm{peak}}'
  capacity: 'P_{\mathrm{inst}}'
figures:
  - kind: plot
    show: solution
    x: { label: Time from midnight, unit: h, name: hour, from: 0 h, to: 24 h }
    y: { label: Load, unit: MW }
    series:
      - { steps: [start, load], label: Load }
      - { curve: Pav, label: Average, dashed: true }
      - { curve: capacity, label: Capacity, dashed: true }
mistakes:
  - with: Pav = mean(load)
    say: The periods differ in length, so weight each load by its hours.
  - with: load_factor = Pav / capacity
    say: The load factor compares the average load with the peak load, not with the capacity.
hints:
  - The energy is the area under the load curve, and the average load is that area over 24 hours.
examples:
  - given: { capacity: 140 MW, load: '40, 70, 85, 65, 110, 55 MW' }
    answers: { E: 1635 MWh, load_factor: 61.93182 %, capacity_factor: 48.66071 %, utilisation_factor: 78.57143 % }
