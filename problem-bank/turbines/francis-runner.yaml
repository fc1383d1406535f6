title: Inlet triangle and power of a Francis runner
tags: [turbines, francis, velocity-triangles, efficiency]
level: 2
given:
  H: 70 to 220 m step 2
  N: 375, 500, 600 or 750 rpm
  speed_ratio: 0.58 to 0.63 step 0.01
  D1: { formula: 'speed_ratio * sqrt(2 * g * H) * 60 s / (pi * N[rpm])', unit: m, step: 0.02 }
  width_ratio: 0.08 to 0.14 step 0.01
  B1: { formula: width_ratio * D1, unit: mm, step: 5 }
  alpha: 12 to 18 deg step 1
  efficiency: 0.86 to 0.95 step 0.005
  Q: { formula: 'pi * D1 * B1 * tan(alpha) * efficiency * g * H / rim_speed(D1, N)', unit: m3/s }
text: |
  A Francis turbine runs at {{ N }} and passes {{ Q }} under a net head of {{ H }}. At inlet its runner is {{ D1 }} in
  diameter and {{ B1 }} wide, and the guide vanes send the water in at {{ alpha }} to the tangent. The water leaves the
  runner without whirl. Neglect leakage and the thickness of the vanes.
steps:
  - Blade speed at inlet: u1 = rim_speed(D1, N)
  - Velocity of flow at inlet: Q = pi * D1 * B1 * Vf1
  - Whirl at inlet: Vw1 = Vf1 / tan(alpha)
  - Runner vane angle at inlet: tan(theta) = Vf1 / (Vw1 - u1)
    also: tan(theta) = Vw1 * tan(alpha) / (Vw1 - u1)
    note: For entry without shock, the vane must lie along the relative velocity.
  - Runner power: P = rho * Q * Vw1 * u1
    note: This is Euler's equation with no whirl at outlet.
  - Hydraulic efficiency: eta_h = Vw1 * u1 / (g * H)
    also: eta_h = P / water_power(Q, H)
require:
  - Vw1 > 1.08 * u1
ask:
  Vw1: { unit: m/s, marks: 2, prompt: the velocity of whirl at inlet }
  theta: { unit: deg, marks: 2, prompt: "the runner's vane angle at inlet for entry without shock, measured from the direction of motion" }
  P: { unit: kW, marks: 1, prompt: the power given to the runner }
  eta_h: { unit: '%', marks: 1 }
figures:
  - kind: velocity-triangles
    machine: francis
    inlet: { u: u1, Vw: Vw1, Vf: Vf1, angle: alpha, vane: theta }
mistakes:
  - with: Vf1 = Q / area(D1)
    say: Water enters through the rim of the runner, whose area is $\pi D_1 B_1$.
  - with: Vw1 = Vf1 * tan(alpha)
    say: The guide vane angle is measured from the tangent, so $\tan\alpha = V_{f1}/V_{w1}$.
  - with: P = water_power(Q, H)
    say: That is the power in the water. The runner gets $\rho Q V_{w1} u_1$ of it.
hints:
  - Continuity gives the velocity of flow, and the guide vane angle then gives the whirl.
examples:
  - given: { D1: 1.2 m, B1: 150 mm, N: 375 rpm, Q: 4 m3/s, alpha: 14 deg, H: 76 m }
    answers: { Vw1: 28.37047 m/s, theta: 55.79255 deg, P: 2673.854 kW, eta_h: 89.65925 % }
