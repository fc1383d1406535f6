title: Fastest speed that a motor allows with a denser liquid
tags: [pumps, similarity, affinity-laws, power]
level: 2
given:
  N1: [1160, 1450, 1750 rpm]
  H1: 18 to 45 m step 0.5
  eta_o: 68 to 82 % step 1
  P2: [11, 15, 18.5, 22, 30, 37, 45, 55 kW]
  loading: 0.92 to 1.4 step 0.02
  Q1: { formula: loading * P2 * eta_o / (rho * g * H1), unit: L/s, step: 1 }
  liquid:
    - { name: sodium chloride brine, S: 1.15 }
    - { name: calcium chloride brine, S: 1.25 }
    - { name: a fertiliser solution, S: 1.3 }
text: |
  On test with water at {{ N1 }}, a pump delivers {{ Q1 }} against a head of {{ H1 }} with an overall efficiency of
  {{ eta_o }}. It is now to pump {{ liquid }} of specific gravity {{ S }}, at the corresponding point of its
  characteristic and with the same efficiency. Its new drive can supply at most {{ P2 }} to the shaft at any speed.
  The density $\rho$ is that of the water.
steps:
  - Shaft power with the new liquid at the test speed: P1 = S * water_power(Q1, H1) / eta_o
    note: Head and discharge do not depend on the density, but power does.
    unit: kW
  - Greatest speed: P2 / P1 = (N2 / N1)^3
  - Head at that speed: H2 = H1 * (N2 / N1)^2
  - Rise in pressure: p2 = S * rho * g * H2
symbols:
  p2: '\Delta p'
ask:
  N2: { unit: rpm, marks: 3, prompt: the greatest speed at which the pump may run }
  p2: { unit: kPa, marks: 2, prompt: the rise in pressure that corresponds to its head at that speed }
hints:
  - Change one thing at a time, first the liquid and then the speed.
mistakes:
  - with: P1 = water_power(Q1, H1) / eta_o
    say: At the same head and discharge a denser liquid takes more power.
  - with: p2 = rho * g * H2
    say: The head is in metres of the liquid that is pumped, so use its density.
examples:
  - given: { N1: 1450 rpm, Q1: 60 L/s, H1: 32 m, eta_o: 75 %, S: 1.2, P2: 22 kW }
    answers: { N2: 1305.606 rpm, p2: 305.4137 kPa }
