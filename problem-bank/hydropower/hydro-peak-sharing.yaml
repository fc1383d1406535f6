title: Hydro plant on the peak of a load-duration curve
tags: [hydropower, load-curve, peak-load]
level: 3
given:
  peak: 300 to 900 MW step 20
  least_share: 0.3 to 0.45 step 0.01
  least: { formula: least_share * peak, unit: MW, step: 10 }
  base_share: 0.6 to 0.8 step 0.01
  base: { formula: base_share * peak, unit: MW, step: 10 }
  H: 80 to 320 m step 5
  eta: 84 to 90 % step 1
text: |
  The daily load-duration curve of a grid is a straight line, which falls from {{ peak }} at 0 hours to {{ least }} at
  24 hours. Thermal stations carry all the load up to {{ base }}, and a storage hydroelectric plant carries whatever lies
  above that. The hydroelectric plant has a net head of {{ H }} and an overall efficiency of {{ eta }}.
steps:
  - Greatest hydroelectric load: Ph = peak - base
    unit: MW
  - Running time: t = 24 h * Ph / (peak - least)
    note: The curve shows for how long each load is exceeded. Similar triangles give the time above the thermal stations' limit.
  - Hydroelectric energy: E = Ph * t / 2
    note: This is the area of the triangle at the top of the curve.
  - Water used: E = eta * rho * g * H * volume
ask:
  t: { unit: h, marks: 2, prompt: the time for which the hydroelectric plant runs each day }
  E: { unit: MWh, marks: 2, prompt: the energy that it generates each day }
  volume: { unit: m3, marks: 2, prompt: the volume of water that it uses each day }
symbols:
  volume: V
  peak: 'P_{\max}'
  least: 'P_{\min}'
  base: 'P_b'
figures:
  - kind: plot
    x: { label: Time for which the load is exceeded, unit: h, name: hours, from: 0 h, to: 24 h }
    y: { label: Load, unit: MW }
    series:
      - { curve: peak - (peak - least) * hours / 24 h, label: Load }
      - { curve: base, label: Thermal limit, dashed: true }
      - { mark: [t, base] }
mistakes:
  - with: E = Ph * t
    for: E
    say: The plant is at its greatest load only for an instant. The area under its share of the curve is a triangle.
  - with: t = 24 h * Ph / peak
    say: The line falls only to the least load in 24 hours, not to zero.
  - with: volume = eta * E / (rho * g * H)
    say: Losses mean that more water is needed, so divide by the efficiency.
hints:
  - Sketch the curve and draw a level line at the thermal stations' limit. Energy is area.
examples:
  - given: { peak: 500 MW, least: 200 MW, base: 350 MW, H: 150 m, eta: 88 % }
    answers: { t: 12 h, E: 900 MWh, volume: 2502085 m3 }
