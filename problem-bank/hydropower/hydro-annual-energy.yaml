title: Annual energy of a run-of-river plant
tags: [hydropower, annual-energy, run-of-river, flow-duration]
level: 3
given:
  Qd: 20 to 90 m3/s step 2
  reserve: 0.06 to 0.12 step 0.02
  Qe: { formula: reserve * Qd, unit: m3/s, step: 1 }
  H: 8 to 28 m step 0.5
  eta: 82 to 90 % step 1
tables:
  - caption: Flow of the river through the year
    columns:
      wetness: { values: [1.8 to 2.6 step 0.1, 1.15 to 1.5 step 0.05, 0.7 to 0.95 step 0.05, 0.45 to 0.6 step 0.05, 0.3 to 0.4 step 0.05] }
      Qr: { heading: River flow, formula: wetness * Qd, unit: m3/s, step: 1 }
      span: { heading: Time at this flow, values: [40 day, 60 day, 85 day, 100 day, 80 day] }
text: |
  A run-of-river plant has no storage. Its turbines can pass at most {{ Qd }}, and {{ Qe }} must always be left to flow
  down the river past them. The table divides a year of 365 days into five periods of steady flow. Take the net head as
  {{ H }} and the overall efficiency as {{ eta }} at all flows.
steps:
  - Installed capacity: Pd = eta * water_power(Qd, H)
  - Flow through the turbines: Qt = min(Qr - Qe, Qd)
    note: The river keeps its share first. Whatever the turbines cannot take is spilled.
  - Volume used in each period: Vt = Qt * span
  - Volume used in the year: volume = sum(Vt)
  - Annual energy: E = eta * rho * g * H * volume
    also: E = Pd * volume / Qd
  - Capacity factor: capacity_factor = E / (Pd * 8760 h)
ask:
  Pd: { unit: MW, marks: 1, prompt: the output at the greatest turbine flow }
  E: { unit: GWh, marks: 3, prompt: the energy generated in the year }
  capacity_factor: { unit: '%', marks: 1, prompt: the capacity factor for the year }
symbols:
  volume: V
  span: t
figures:
  - kind: plot
    show: solution
    x: { label: Time for which the flow is reached, unit: day, from: 0 day, to: 365 day }
    y: { label: Flow, unit: m3/s }
    series:
      - { steps: [[0 day, Qr.1], [40 day, Qr.2], [100 day, Qr.3], [185 day, Qr.4], [285 day, Qr.5]], label: River }
      - { steps: [[0 day, Qt.1], [40 day, Qt.2], [100 day, Qt.3], [185 day, Qt.4], [285 day, Qt.5]], label: Turbines, dashed: true }
mistakes:
  - with: Qt = Qr - Qe
    say: The turbines cannot pass more than their greatest flow, and with no storage the rest is spilled.
  - with: Qt = min(Qr, Qd)
    say: Part of the flow must stay in the river.
hints:
  - Find the flow that the turbines really take in each period, and add up the volumes.
examples:
  - given: { H: 25 m, eta: 86 %, Qd: 30 m3/s, Qe: 2 m3/s, Qr: '60, 38, 22, 12, 6 m3/s', span: '40, 60, 85, 100, 80 day' }
    answers: { Pd: 6.32745 MW, E: 30.473 GWh, capacity_factor: 54.97717 % }
