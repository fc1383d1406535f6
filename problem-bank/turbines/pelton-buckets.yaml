title: Jet ratio and number of buckets
tags: [turbines, pelton, design, jet-ratio]
level: 2
given:
  H: 150 to 650 m step 5
  N: 375, 500, 600 or 750 rpm
  Ku: 0.43 to 0.48 step 0.01
  Cv: [0.97, 0.98, 0.99]
  jet_ratio: 10 to 20 step 0.1
  Q: { formula: 'area(Ku * sqrt(2 * g * H) * 60 s / (pi * N[rpm] * jet_ratio)) * jet_velocity(Cv, H)', unit: L/s, step: 5 }
text: |
  A single-jet Pelton wheel is to run at {{ N }} and take {{ Q }} under a net head of {{ H }}. The speed ratio
  $u/\sqrt{2gH}$ is {{ Ku }}, and the nozzle has a coefficient of velocity of {{ Cv }}. A wheel of mean diameter $D$
  with a jet of diameter $d$ needs at least $15 + D/(2d)$ buckets.
steps:
  - Bucket speed: u = Ku * sqrt(2 * g * H)
  - Wheel diameter: u = rim_speed(D, N)
  - Jet velocity: V1 = jet_velocity(Cv, H)
  - Jet diameter: Q = area(d) * V1
  - Jet ratio: m = D / d
    note: Most wheels have a jet ratio of 10 or more. A thicker jet crowds the buckets.
  - Number of buckets: Z = ceil(15 + m / 2)
    note: With too few buckets, some water would pass between them without doing work.
ask:
  D: { unit: m, marks: 2, prompt: the mean diameter of the wheel }
  d: { unit: mm, marks: 2, prompt: the diameter of the jet }
  m: { marks: 1, prompt: 'the jet ratio, $D/d$' }
  Z: { count: buckets, marks: 1, prompt: 'the number of buckets, rounded up' }
mistakes:
  - with: m = d / D
    say: The jet ratio is the wheel's diameter over the jet's, and is well above one.
  - with: Q = area(d) * u
    for: d
    say: The water leaves the nozzle at the jet's velocity, not at the speed of the buckets.
  - with: Z = ceil(15 + m)
    say: The rule takes half the jet ratio.
hints:
  - The bucket speed fixes the wheel's diameter, and continuity fixes the jet's.
examples:
  - given: { H: 350 m, Q: 800 L/s, N: 500 rpm, Ku: 0.46, Cv: 0.98 }
    answers: { D: 1.456038 m, d: 111.9941 mm, m: 13.00102, Z: 22 }
