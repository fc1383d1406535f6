title: Size and speed of a Kaplan runner
tags: [turbines, kaplan, design, specific-speed]
level: 2
given:
  P: 4 to 30 MW step 0.5
  H: 10 to 28 m step 0.5
  eta_o: 87 to 92 % step 1
  Ku: 1.4 to 2 step 0.05
  psi: 0.5 to 0.68 step 0.02
  k: 0.36 to 0.46 step 0.02
text: |
  A Kaplan turbine is to give {{ P }} at its shaft under a net head of {{ H }}, with an overall efficiency of {{ eta_o }}.
  The speed ratio $u/\sqrt{2gH}$ at the blade tips is {{ Ku }}, and the flow ratio $V_f/\sqrt{2gH}$ is {{ psi }}.
  The hub's diameter is {{ k }} times the runner's.
steps:
  - Discharge: eta_o = P / water_power(Q, H)
  - Velocity of flow: Vf = psi * sqrt(2 * g * H)
  - Runner diameter: Q = pi * D^2 * (1 - k^2) * Vf / 4
    note: The water flows along the axis, through the ring between the hub and the blade tips.
  - Tip speed: u = Ku * sqrt(2 * g * H)
  - Rotational speed: u = rim_speed(D, N)
  - Specific speed: Ns = N[rpm] * sqrt(P[kW]) / H[m]^(5/4)
require:
  # Higher heads need slower runners, to keep clear of cavitation.
  - Ns * sqrt(H[m]) < 2700
  - D < 7.5 m
ask:
  Q: { unit: m3/s, marks: 1 }
  D: { unit: m, marks: 2 }
  N: { unit: rpm, marks: 1 }
  Ns: { marks: 1, prompt: 'the specific speed $N\sqrt{P}/H^{5/4}$, with $N$ in rpm, $P$ in kW and $H$ in m' }
mistakes:
  - with: Q = area(D) * Vf
    for: D
    say: No water passes through the hub, so take its area off.
  - with: Q = pi * D^2 * (1 - k)^2 * Vf / 4
    for: D
    say: The ring's area goes with the difference of the squared diameters, not the square of their difference.
  - with: Q = eta_o * P / (rho * g * H)
    for: Q
    say: The water must supply more power than the shaft gives, so divide by the efficiency.
hints:
  - Find the discharge from the power, and the area that it needs from the velocity of flow.
examples:
  - given: { P: 15 MW, H: 18 m, eta_o: 90 %, Ku: 1.7, psi: 0.6, k: 0.4 }
    answers: { Q: 94.38593 m3/s, D: 3.562054 m, N: 171.2914 rpm, Ns: 565.8359 }
