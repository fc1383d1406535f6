title: Pondage for a daily peak
tags: [hydropower, run-of-river, pondage]
level: 2
given:
  Q: 5 to 40 m3/s step 0.5
  t: 5 to 10 h step 0.5
  H: 14 to 30 m step 0.5
  eta: 80 to 90 % step 1
  swing: 0.8 to 2 m step 0.1
  A: { formula: Q * (24 h - t) / swing, unit: ha, figures: 2 }
text: |
  In the dry season a river brings a steady {{ Q }} to a run-of-river plant. The plant is to use each day's whole flow
  by running at a steady output for {{ t }} and standing idle for the rest of the day. The pond behind its weir has an
  area of {{ A }} at all working levels. The mean net head is {{ H }} and the overall efficiency is {{ eta }}.
steps:
  - Flow through the turbines: Qt = Q * 24 h / t
    note: A whole day's water passes in the running hours.
  - Output while running: P = eta * water_power(Qt, H)
  - Pondage: volume = Q * (24 h - t)
    also: volume = (P / (eta * rho * g * H) - Q) * t
    note: The pond holds only what arrives while the plant is idle. The rest goes straight through.
  - Daily change of level: dz = volume / A
ask:
  P: { unit: kW, marks: 2, prompt: the output while the plant runs }
  volume: { unit: m3, marks: 2, prompt: the least volume that the pond must store }
  dz: { unit: m, marks: 1, prompt: the daily rise and fall of the pond }
symbols:
  volume: V
  dz: '\Delta z'
mistakes:
  - with: volume = Q * 24 h
    say: The river keeps flowing while the plant runs, and that water need not be stored.
  - with: Qt = Q
    say: The pond lets the turbines take more than the river brings while they run.
hints:
  - Balance the volumes over a day, and then over the idle hours alone.
examples:
  - given: { Q: 12 m3/s, t: 8 h, H: 20 m, eta: 85 %, A: 30 ha }
    answers: { P: 6003.72 kW, volume: 691200 m3, dz: 2.304 m }
