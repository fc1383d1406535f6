title: Net head and output of a hydroelectric station
tags: [hydropower, power, net-head]
level: 1
given:
  Hg: 25 to 180 m step 1
  Q: 20 to 250 m3/s step 5
  loss: 3 to 12 % step 1
  eta: 84 to 93 % step 1
text: |
  A hydroelectric station passes {{ Q }} of water under a gross head of {{ Hg }}. Its intake and penstocks lose {{ loss }}
  of that head. The turbines and generators together have an efficiency of {{ eta }}.
steps:
  - Head lost on the way: hf = loss * Hg
  - Net head: H = Hg - hf
    note: The gross head is the difference between the reservoir and tailwater levels. The turbines get what the waterway leaves of it.
  - Water power at the turbines: P_water = water_power(Q, H)
    unit: kW
  - Electrical output: P = eta * P_water
ask:
  H: { unit: m, marks: 1 }
  P: { unit: kW, marks: 3 }
symbols:
  loss: k
mistakes:
  - with: P_water = water_power(Q, Hg)
    say: The turbines work under the net head, not the gross head.
  - with: P = P_water / eta
    say: A turbine gives out less power than the water brings, so multiply by the efficiency.
  - with: P = eta * P_water / 1000
    say: That figure is in megawatts. In SI units $\rho g Q H$ is in watts, so divide by 1000 only once for kilowatts.
hints:
  - Take the loss off the head before you find the power of the water.
examples:
  - given: { Hg: 40 m, Q: 200 m3/s, loss: 12 %, eta: 92 % }
    answers: { H: 35.2 m, P: 63537.41 kW }
  - given: { Hg: 120 m, Q: 35 m3/s, loss: 6 %, eta: 88 % }
    answers: { H: 112.8 m, P: 34082.29 kW }
