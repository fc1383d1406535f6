title: Proportions of a Francis runner for a duty
tags: [turbines, francis, design, velocity-triangles]
level: 3
given:
  H: 60 to 160 m step 2
  N: 300, 375, 500 or 600 rpm
  eta_o: 85 to 89 % step 1
  eta_h: 92 to 95 % step 1
  psi: 0.17 to 0.25 step 0.01
  n: 0.12 to 0.22 step 0.01
  blockage: 4 to 8 % step 1
  speed_ratio: 0.73 to 0.8 step 0.01
  trial_diameter: { formula: 'speed_ratio * sqrt(2 * g * H) * 60 s / (pi * N[rpm])', unit: m }
  P: { formula: 'eta_o * water_power((1 - blockage) * pi * n * trial_diameter^2 * psi * sqrt(2 * g * H), H)', unit: kW, step: 50 }
text: |
  A Francis turbine is to give {{ P }} at its shaft when it runs at {{ N }} under a net head of {{ H }}. Take the overall
  efficiency as {{ eta_o }} and the hydraulic efficiency as {{ eta_h }}. At the runner's inlet the flow ratio
  $V_{f1}/\sqrt{2gH}$ is {{ psi }}, the width is {{ n }} times the diameter, and the vanes block {{ blockage }} of the
  circumference. The whole discharge passes through the runner and leaves it without whirl.
steps:
  - Discharge: eta_o = P / water_power(Q, H)
  - Velocity of flow at inlet: Vf1 = psi * sqrt(2 * g * H)
  - Inlet diameter: Q = (1 - blockage) * pi * n * D1^2 * Vf1
    note: The rim's area is $\pi D_1 B_1$, with $B_1 = nD_1$, less what the vanes take up.
  - Blade speed at inlet: u1 = rim_speed(D1, N)
  - Whirl at inlet: eta_h = Vw1 * u1 / (g * H)
  - Guide vane angle: tan(alpha) = Vf1 / Vw1
  - Runner vane angle at inlet: theta = 180 deg - atan(Vf1 / (u1 - Vw1))
    note: The rim moves faster than the water whirls, so the relative velocity leans backwards and the angle is obtuse.
require:
  - u1 > 1.05 * Vw1
ask:
  Q: { unit: m3/s, marks: 1 }
  D1: { unit: m, marks: 2, prompt: the diameter of the runner at inlet }
  alpha: { unit: deg, marks: 2, prompt: 'the guide vane angle, measured from the tangent' }
  theta: { unit: deg, marks: 2, prompt: "the runner's vane angle at inlet, from the direction of motion to the water's relative velocity (0° to 180°)" }
symbols:
  blockage: b
figures:
  - kind: velocity-triangles
    machine: francis
    show: solution
    inlet: { u: u1, Vw: Vw1, Vf: Vf1, angle: alpha, vane: theta }
mistakes:
  - with: Q = eta_o * P / (rho * g * H)
    say: The water must supply more power than the shaft gives, so divide by the efficiency.
  - with: theta = atan(Vf1 / (u1 - Vw1))
    say: That angle is measured from the direction opposite to the motion. Take it from 180°.
  - with: Vw1 = g * H / u1
    say: The runner receives only part of the net head. Include the hydraulic efficiency.
hints:
  - The power fixes the discharge, and continuity at the rim then fixes the diameter.
  - With no whirl at outlet, the runner receives a head of $V_{w1} u_1/g$.
examples:
  - given: { P: 6000 kW, H: 100 m, N: 500 rpm, eta_o: 88 %, eta_h: 93 %, psi: 0.2, n: 0.15, blockage: 5 % }
    answers: { Q: 6.950236 m3/s, D1: 1.323816 m, alpha: 18.59963 deg, theta: 133.2486 deg }
