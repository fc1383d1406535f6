title: Stopping a Pelton wheel with its braking jet
tags: [turbines, pelton, braking-jet]
level: 3
given:
  V: 60 to 110 m/s step 1
  N: 375, 500 or 600 rpm
  speed_ratio: 0.45 to 0.49 step 0.01
  D: { formula: 'speed_ratio * V * 60 s / (pi * N[rpm])', unit: m, step: 0.05 }
  d: 25 to 45 mm step 1
  build: 700 to 1500 kg/m step 50
  I: { formula: build * D^3, unit: kg m2, figures: 2 }
text: |
  A Pelton wheel with a mean bucket diameter of {{ D }} is turning at {{ N }} when its main jet and its load are cut off.
  A braking jet, {{ d }} in diameter with a steady velocity of {{ V }}, is then aimed along the tangent at the backs of
  the buckets, against their motion. Treat the backs as a series of flat plates normal to the jet. The rotating parts
  have a moment of inertia of {{ I }}. Neglect bearing friction and windage.
steps:
  - Mass flow of the braking jet: mdot = rho * area(d) * V
  - Radius of the bucket circle: R = D / 2
  - Bucket speed at first: u = rim_speed(D, N)
  - Braking torque at first: T0 = mdot * (V + u) * R
    note: The buckets run into the jet, so the water's velocity changes from $V$ one way to $u$ the other.
  - Braking torque as the wheel stops: T1 = mdot * V * R
  - Time to stop: t = I / (mdot * R^2) * ln(1 + u / V)
    note: Integrate $I\,d\omega/dt = -\dot{m}(V + \omega R)R$ from $\omega = u/R$ to zero.
ask:
  T0: { unit: kN m, marks: 2, prompt: the size of the braking torque at first }
  T1: { unit: kN m, marks: 1, prompt: its size just as the wheel stops }
  t: { unit: s, marks: 3, prompt: the time that the wheel takes to stop }
symbols:
  mdot: '\dot{m}'
mistakes:
  - with: T0 = mdot * (V - u) * R
    say: The buckets move towards this jet, so the two speeds add.
  - with: t = I * u / (R * T0)
    say: The torque falls as the wheel slows, so the deceleration is not constant.
  - with: R = D
    say: The jet acts at the radius, which is half the diameter.
hints:
  - Write the torque at any angular speed $\omega$, and set it equal to $-I\,d\omega/dt$.
examples:
  - given: { D: 1.5 m, N: 500 rpm, d: 40 mm, V: 85 m/s, I: 4000 kg m2 }
    answers: { T0: 9.955338 kN m, T1: 6.809402 kN m, t: 25.28535 s }
