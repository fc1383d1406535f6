given:
  Q: 0.5 m3/s
  H: 37 m
  d: 75 mm
  Pin: 250 kW
  eta0: 80 %
  th: 30 deg
  al: 30
  N: 500 rpm
  u: 9 m/s
  N2: [1,450 rpm]
#        ^ inside a number
  Cv: [0,97, 0,98]
#        ^ inside a number
  b: [100, 150 mm, 0.2 m]
#     ^ has no unit
text: A statement.
steps:
  - P = rho * g * Q * H / 1000
#                         ^ converted twice
  - eta = 100 * rho * g * Q * H / Pin
#         ^ converted twice
  - Po = Pin * eta0 / 100
#                     ^ converted twice
  - loss = 100 - eta0
#          ^ Write 100 %
  - a = (d / 1000)^2
#            ^ converted twice
  - phi = atan(d / H) * 180 / pi
#                       ^ converted twice
  - y = H * sin(th * pi / 180)
#                         ^ converted twice
  - x = H * cos(180 - al)
#                   ^ this angle has no unit
  - omega = 2 * pi * N / 60
#               ^ converts a rotational speed by hand
  - n = 60 * u / (pi * H)
#       ^ converts a rotational speed by hand
  - sound = 0.1 % * H + H / 1000
require:
  - eta0 < 90
#          ^ write 90 %
ask:
  P: { unit: kW }
  eta: { unit: '%' }
