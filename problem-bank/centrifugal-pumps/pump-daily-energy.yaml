title: Electricity used by a water-supply pump
tags: [pumps, centrifugal, efficiency, power]
level: 1
given:
  Q: 20 to 120 L/s step 1
  hours: 6 to 20 h step 0.5
  W: { formula: Q * hours, unit: m3, figures: 2 }
  Hm: 22 to 70 m step 1
  eta_o: 66 to 80 % step 1
  eta_e: 88 to 95 % step 1
text: |
  A town takes {{ W }} of water a day from a reservoir. The pump that refills it delivers {{ Q }} against a manometric
  head of {{ Hm }}, with an overall efficiency of {{ eta_o }}. Its electric motor has an efficiency of {{ eta_e }}.
steps:
  - Electrical power: Pe = water_power(Q, Hm) / (eta_o * eta_e)
    note: The power passes through the motor and then the pump, so their efficiencies multiply.
  - Running time: t = W / Q
  - Energy used: E = Pe * t
    note: One kilowatt-hour is 3.6 MJ, so kilowatts times hours give the answer directly.
ask:
  Pe: { unit: kW, marks: 2, prompt: the electrical power that the motor draws }
  t: { unit: h, marks: 1, prompt: the time for which the pump must run each day }
  E: { unit: kWh, marks: 1, prompt: the electrical energy used each day }
hints:
  - Work back from the water power, through the pump and then the motor.
mistakes:
  - with: Pe = water_power(Q, Hm) / eta_o
    say: That is the shaft power. The motor has losses of its own.
  - with: E = Pe * 24 h
    say: The pump runs only until the day's water is replaced.
examples:
  - given: { W: 1800 m3, Q: 45 L/s, Hm: 38 m, eta_o: 73 %, eta_e: 92 % }
    answers: { Pe: 24.97781 kW, t: 11.11111 h, E: 277.5313 kWh }
