title: Efficiency from a torque meter and two gauges
tags: [pumps, centrifugal, efficiency, power, testing]
level: 1
given:
  N: [1420, 1440, 1450, 1470, 1750 rpm]
  Q: 25 to 110 L/s step 1
  pd: 140 to 380 kPa step 5
  pvac: 20 to 50 kPa step 1
  share: 0.6 to 0.84 step 0.01
  T: { formula: Q * (pd + pvac) / (share * angular_speed(N)), unit: N m, step: 1 }
text: |
  On a test bed a pump delivers {{ Q }} of water at {{ N }}, and the torque in its shaft is {{ T }}. The delivery gauge
  reads {{ pd }} above atmospheric pressure, and the suction gauge shows a vacuum of {{ pvac }}. The gauges are at the
  same level, on pipes of the same bore.
steps:
  - Shaft power: P = T * angular_speed(N)
    note: Power is torque times angular speed in radians a second.
  - Manometric head: Hm = (pd + pvac) / (rho * g)
    note: A vacuum is a negative gauge pressure, so the readings add. Height and velocity head do not change.
  - Overall efficiency: eta_o = water_power(Q, Hm) / P
symbols:
  pvac: 'p_{\mathrm{vac}}'
ask:
  P: { unit: kW, marks: 2, prompt: the power supplied to the shaft }
  Hm: { unit: m, marks: 1 }
  eta_o: { unit: '%', marks: 2 }
hints:
  - The torque and speed give the input. The gauges and discharge give the output.
mistakes:
  - with: Hm = (pd - pvac) / (rho * g)
    say: The suction pressure is below atmospheric, so the rise in pressure is the sum of the readings.
  - with: P = T * N[rpm] / 60 s
    say: Each revolution is $2\pi$ radians, so $P = 2\pi NT/60$.
examples:
  - given: { N: 1450 rpm, T: 130 N m, Q: 45 L/s, pd: 280 kPa, pvac: 35 kPa }
    answers: { P: 19.73967 kW, Hm: 32.11009 m, eta_o: 71.8097 % }
