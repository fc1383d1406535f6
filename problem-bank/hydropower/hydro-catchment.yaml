title: Power from the rain on a catchment
tags: [hydropower, catchment, power]
level: 2
given:
  A: 150 to 1500 km2 step 10
  rain: 800 to 2200 mm step 50
  C: 40 to 75 % step 5
  H: 40 to 240 m step 5
  eta: 80 to 90 % step 1
  load_factor: 40 to 70 % step 5
text: |
  A reservoir collects water from a catchment of {{ A }}, on which {{ rain }} of rain falls in a year of 365 days. After
  all losses, {{ C }} of that rain reaches the turbines, and the reservoir is large enough to even out the seasons. The
  net head is {{ H }}, the overall efficiency is {{ eta }}, and the station is to work at a load factor of {{ load_factor }}.
steps:
  - Volume used in a year: volume = C * A * rain
  - Mean discharge: Q = volume / (365 * 86400 s)
  - Mean output: P = eta * water_power(Q, H)
  - Peak load: load_factor = P / peak
    note: The water fixes the mean output. Storage lets the station run above it at times, so the machines must be sized for the peak.
ask:
  Q: { unit: m3/s, marks: 2, prompt: the mean discharge through the turbines }
  P: { unit: MW, marks: 2 }
  peak: { unit: MW, marks: 1, prompt: the peak load that the station must be able to carry }
symbols:
  volume: V
  rain: 'h_{\mathrm{rain}}'
  peak: 'P_{\mathrm{peak}}'
mistakes:
  - with: volume = A * rain
    say: Much of the rain evaporates or soaks away. Only the stated share reaches the turbines.
  - with: volume = (1 - C) * A * rain
    say: The stated share is what arrives, not what is lost.
  - with: peak = P * load_factor
    say: The load factor is the mean over the peak, so the peak is the larger.
hints:
  - The rain on the catchment in a year is a volume, its depth times the area. Spread it over the seconds of a year.
examples:
  - given: { A: 400 km2, rain: 1400 mm, C: 60 %, H: 90 m, eta: 85 %, load_factor: 50 % }
    answers: { Q: 10.65449 m3/s, P: 7.995822 MW, peak: 15.99164 MW }
