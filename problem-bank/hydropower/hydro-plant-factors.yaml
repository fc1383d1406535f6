title: Load, capacity and utilisation factors
tags: [hydropower, plant-factors]
level: 1
given:
  capacity: 40000 to 300000 kW step 5000
  peak_share: 0.6 to 0.92 step 0.01
  peak: { formula: peak_share * capacity, unit: kW, step: 1000 }
  t: 24, 168 or 720 h
  mean_share: 0.4 to 0.8 step 0.01
  E: { formula: mean_share * peak * t, unit: kWh }
text: |
  A hydroelectric station has an installed capacity of {{ capacity }}. Over a period of {{ t }} it generates {{ E }},
  and the greatest load on it is {{ peak }}.
steps:
  - Average load: Pav = E / t
    unit: kW
  - Load factor: load_factor = Pav / peak
    note: This tells how even the demand is.
  - Capacity factor: capacity_factor = Pav / capacity
    also: capacity_factor = load_factor * peak / capacity
    note: This is the energy generated over what the plant could have generated at full output.
  - Utilisation factor: utilisation_factor = peak / capacity
    also: utilisation_factor = capacity_factor / load_factor
    note: As a check, the capacity factor is the product of the other two.
ask:
  load_factor: { unit: '%', marks: 2 }
  capacity_factor: { unit: '%', marks: 1 }
  utilisation_factor: { unit: '%', marks: 1, prompt: 'the utilisation factor, taken on power rather than on water used' }
symbols:
  peak: 'P_{\mathrm{peak}}'
  capacity: 'P_{\mathrm{inst}}'
mistakes:
  - with: load_factor = Pav / capacity
    say: The load factor compares the average load with the peak load, not with the capacity.
  - with: capacity_factor = peak / capacity
    say: That is the utilisation factor. The capacity factor compares the average load with the capacity.
  - with: utilisation_factor = Pav / capacity
    say: That is the capacity factor. The utilisation factor compares the peak load with the capacity.
hints:
  - Find the average load first. Each factor is a ratio of two of the average load, the peak load and the capacity.
examples:
  - given: { E: 6720000 kWh, t: 168 h, peak: 65000 kW, capacity: 100000 kW }
    answers: { load_factor: 61.53846 %, capacity_factor: 40 %, utilisation_factor: 65 % }
  - given: { E: 8400000 kWh, t: 168 h, peak: 100000 kW, capacity: 125000 kW }
    answers: { load_factor: 50 %, capacity_factor: 40 %, utilisation_factor: 80 % }
  - given: { E: 1080000 kWh, t: 24 h, peak: 72000 kW, capacity: 90000 kW }
    answers: { load_factor: 62.5 %, capacity_factor: 50 %, utilisation_factor: 80 % }
