given:
  H: 30 m
  V: 4 m/s
  p: 20 kPa
  N: 900 rpm
  phi: 20 deg
text: A statement.
steps:
  - Sum: a = H + V
#              ^ cannot add m/s to m
  - Head: b = H + p
#               ^ cannot add Pa to m … rho * g
  - Speed: u = pi * H * N / 60
#            ^ revolutions do not cancel … N[rpm] / 60 s
  - Angle: c = 180 - phi
#                  ^ cannot subtract an angle from a plain number … 180 deg
  - Sine: d = sin(H)
#                 ^ must be a plain number, not m
  - Power: e = H^(V[m/s])
#               ^ must be a fixed number
  - Stated: f = H[kPa]
#                ^ cannot state m in kPa
  - Uses a faulty step: h = a + b
  - Sound: k = 2 * V
require:
  - k < H
#     ^ cannot compare m/s with m
ask:
  a: { unit: m }
  k: { unit: kW }
#            ^ k comes out as m/s, which cannot be stated in kW
