title: Specific speed and choice of turbine
tags: [turbines, specific-speed, selection]
level: 1
given:
  site:
    - { typical_head: 700 m, typical_shape: 20 }
    - { typical_head: 400 m, typical_shape: 32 }
    - { typical_head: 180 m, typical_shape: 130 }
    - { typical_head: 80 m, typical_shape: 220 }
    - { typical_head: 28 m, typical_shape: 430 }
    - { typical_head: 14 m, typical_shape: 620 }
  head_factor: 0.8 to 1.2 step 0.01
  H: { formula: head_factor * typical_head, unit: m, step: 1 }
  output: 5 to 30 MW step 0.1
  eta_o: 86 to 92 % step 1
  Q: { formula: output / (eta_o * rho * g * H), unit: m3/s }
  # A synchronous speed at 50 Hz.
  N: { formula: '3000 rpm / ceil(3000 * sqrt(output[kW]) / (typical_shape * H[m]^(5/4)))', unit: rpm, figures: 4 }
text: |
  A turbine is to pass {{ Q }} under a net head of {{ H }} and drive a generator at {{ N }}. Expect an overall efficiency
  of {{ eta_o }}. Take the specific speed as $N_s = N\sqrt{P}/H^{5/4}$, with $N$ in rpm, the shaft power $P$ in kW and
  $H$ in m. Pelton wheels suit values below about 60, Francis turbines from there to about 300, and Kaplan turbines
  higher values.
steps:
  - Shaft power: P = eta_o * water_power(Q, H)
  - Specific speed: Ns = N[rpm] * sqrt(P[kW]) / H[m]^(5/4)
    note: This is the speed of a similar turbine that would give 1 kW under a head of 1 m.
require:
  - 70 rpm < N <= 1000 rpm
ask:
  P: { unit: kW, marks: 1 }
  Ns: { marks: 2 }
  kind:
    prompt: Which type of turbine suits this duty?
    shuffle: false
    options:
      - { text: Pelton, when: Ns < 60, why: 'An impulse wheel suits a high head and a small discharge, which give a low specific speed.' }
      - { text: Francis, when: 60 <= Ns <= 300, why: A radial or mixed-flow runner suits the middle of the range. }
      - { text: Kaplan, when: Ns > 300, why: 'An axial runner suits a low head and a large discharge, which give a high specific speed.' }
mistakes:
  - with: Ns = N[rpm] * sqrt(Q[m3/s]) / H[m]^(3/4)
    say: That is the specific speed of a pump. A turbine's is based on its power.
  - with: P = water_power(Q, H)
    say: That is the power in the water. The shaft gives less, by the overall efficiency.
hints:
  - Find the shaft power first, and put it into the formula in kilowatts.
examples:
  - given: { H: 120 m, Q: 20 m3/s, N: 500 rpm, eta_o: 90 % }
    answers: { P: 21189.6 kW, Ns: 183.2546, kind: Francis }
