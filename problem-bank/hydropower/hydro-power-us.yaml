title: Output and water use of a plant in US units
tags: [hydropower, power, us-units]
level: 1
units: US
given:
  Hg: 90 to 600 ft step 5
  loss_share: 0.04 to 0.08 step 0.01
  hf: { formula: loss_share * Hg, unit: ft, step: 1 }
  Q: 300 to 3000 cfs step 50
  eta_t: 87 to 93 % step 1
  eta_g: 95 to 97 % step 1
  t: 6 to 16 h step 1
text: |
  For {{ t }} each day, a hydroelectric plant draws {{ Q }} from a reservoir whose surface is {{ Hg }} above the
  tailwater. The penstock loses {{ hf }} of head. The turbine is {{ eta_t }} efficient and the generator {{ eta_g }}. One
  horsepower is 550 ft·lbf/s or 0.7457 kW, and an acre is $43\,560$ ft².
steps:
  - Net head: H = Hg - hf
  - Water power: P_water = water_power(Q, H)
    unit: hp
  - Shaft power: P = eta_t * P_water
  - Electrical output: Pe = eta_g * P
  - Water used each day: volume = Q * t
    note: An acre-foot covers one acre to a depth of one foot.
ask:
  P: { unit: hp, marks: 2, prompt: the power at the turbine's shaft }
  Pe: { unit: kW, marks: 1 }
  volume: { unit: acre ft, marks: 1 }
symbols:
  volume: V
mistakes:
  - with: H = Hg
    say: The turbine works under the net head, which is less by the loss in the penstock.
  - with: Pe = eta_g * P_water
    say: The generator is driven by the shaft, so both efficiencies apply.
hints:
  - With density in slug/ft³, $\rho g Q H$ comes out in ft·lbf/s.
examples:
  - given: { Hg: 220 ft, hf: 12 ft, Q: 800 cfs, eta_t: 90 %, eta_g: 96 %, t: 10 h }
    answers: { P: 17009.47 hp, Pe: 12176.6 kW, volume: 661.157 acre ft }
