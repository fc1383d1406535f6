title: Power to drive a drainage pump
tags: [pumps, centrifugal, power, efficiency]
level: 1
given:
  Q: 150 to 1500 L/s step 10
  Hm: 4 to 16 m step 0.1
  eta_o: 65 to 84 % step 1
text: |
  A land-drainage pump discharges {{ Q }} of water against a manometric head of {{ Hm }}. Its overall efficiency is
  {{ eta_o }}.
steps:
  - Water power: Pw = water_power(Q, Hm)
    note: A weight $\rho g Q$ of water passes each second, and each newton of it gains $H_m$ joules.
  - Shaft power: eta_o = Pw / P
    note: A pump's output is the water power, and its input is the shaft power.
ask:
  Pw: { unit: kW, marks: 1, prompt: the power gained by the water }
  P: { unit: kW, marks: 2, prompt: the power needed at the shaft }
hints:
  - Efficiency is output over input. Decide which of the two powers is the input of a pump.
mistakes:
  - with: P = eta_o * Pw
    say: That is the rule for a turbine. A pump's shaft supplies more power than the water gains.
  - with: Pw = rho * Q * Hm
    say: Head is energy per unit weight, so multiply by the weight flow $\rho g Q$, not the mass flow.
examples:
  - given: { Q: 1000 L/s, Hm: 8.5 m, eta_o: 68 % }
    answers: { P: 122.625 kW }
  - given: { Q: 120 L/s, Hm: 32 m, eta_o: 74 % }
    answers: { Pw: 37.6704 kW, P: 50.90595 kW }
