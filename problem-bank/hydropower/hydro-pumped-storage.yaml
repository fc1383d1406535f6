title: One cycle of a pumped-storage plant
tags: [hydropower, pumped-storage, efficiency]
level: 2
given:
  volume: 1000000 to 7000000 m3 step 100000
  Hg: 150 to 550 m step 10
  loss_share: 0.02 to 0.05 step 0.005
  hft: { formula: loss_share * Hg, unit: m, step: 0.5 }
  hfp: { formula: 0.65 * hft, unit: m, step: 0.5 }
  eta_t: 86 to 92 % step 1
  eta_p: 83 to 90 % step 1
  t: 5 to 8 h step 0.5
text: |
  Each night a pumped-storage plant lifts {{ volume }} of water to its upper reservoir, and each day it runs the same water
  back at a steady rate in {{ t }}. The mean difference in level between the reservoirs is {{ Hg }}. The waterway loses
  {{ hfp }} of head when pumping and {{ hft }} when generating. The pumps and motors together are {{ eta_p }} efficient,
  and the turbines and generators together {{ eta_t }}.
steps:
  - Net head on the turbines: Ht = Hg - hft
  - Energy generated: Et = eta_t * rho * g * volume * Ht
  - Output while generating: P = Et / t
  - Head on the pumps: Hp = Hg + hfp
    note: Friction opposes the flow both ways. It takes from the turbines' head and adds to the pumps'.
  - Energy used in pumping: Ep = rho * g * volume * Hp / eta_p
  - Round-trip efficiency: eta = Et / Ep
    note: The plant uses more energy than it gives. It pays because energy is worth more at the peak than at night.
ask:
  Et: { unit: MWh, marks: 2, prompt: the electrical energy generated each day }
  P: { unit: MW, marks: 1 }
  Ep: { unit: MWh, marks: 2, prompt: the electrical energy used in pumping each night }
  eta: { unit: '%', marks: 1 }
symbols:
  volume: V
mistakes:
  - with: Hp = Hg - hfp
    say: The pumps must overcome friction as well as the lift, so the loss adds to their head.
  - with: Ep = eta_p * rho * g * volume * Hp
    say: The pumps take more energy than the water gains, so divide by their efficiency.
  - with: eta = eta_t * eta_p
    say: That leaves out the friction in the waterway, which is paid in both directions.
hints:
  - A volume of water that moves through a head $H$ exchanges $\rho g H$ of energy for each cubic metre.
examples:
  - given: { volume: 4000000 m3, Hg: 300 m, hft: 9 m, hfp: 6 m, eta_t: 90 %, eta_p: 87 %, t: 6 h }
    answers: { Et: 2854.71 MWh, P: 475.785 MW, Ep: 3833.793 MWh, eta: 74.46176 % }
