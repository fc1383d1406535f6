title: Model test of a large pump
tags: [pumps, similarity, models, testing]
level: 2
given:
  scale: [4, 5, 6, 8]
  Hp: 20 to 60 m step 1
  Qp: 1.5 to 6 m3/s step 0.1
  shape: 30 to 60 step 2
  Np: { formula: 'shape * Hp[m]^(3/4) / sqrt(Qp[m3/s]) * 1 rpm', unit: rpm, step: 10 }
  Hm: 8 to 16 m step 0.5
  share: 0.76 to 0.86 step 0.01
  Pm: { formula: 'water_power(Qp * sqrt(Hm / Hp) / scale^2, Hm) / share', unit: kW }
text: |
  A pump for a water-transfer scheme is to deliver {{ Qp }} against a head of {{ Hp }} at {{ Np }}. It is tested as a
  model, to a scale of 1 to {{ scale }}, on a rig that provides a head of {{ Hm }}. At the corresponding point the model
  takes {{ Pm }} at its shaft. Both pump water, and their efficiencies may be taken as equal.
steps:
  - Speed of the model: Nm = Np * scale * sqrt(Hm / Hp)
    note: Model (m) and prototype (p) have the same $H/(ND)^2$, and $\lambda = D_p/D_m$.
  - Discharge of the model: Qm = Qp * (Nm / Np) / scale^3
    also: Qm = Qp * (Np / Nm)^2 * (Hm / Hp)^(3/2)
    note: They have the same $Q/(ND^3)$.
  - Shaft power of the prototype: Pp = Pm * scale^2 * (Hp / Hm)^(3/2)
    also:
      - Pp = Pm * (Np / Nm)^3 * scale^5
      - Pp = Pm * (Qp / Qm) * (Hp / Hm)
    note: They have the same $P/(N^3 D^5)$. Putting in the ratio of speeds from the first step gives this form.
require:
  - 700 rpm < Nm < 3000 rpm
symbols:
  scale: '\lambda'
ask:
  Nm: { unit: rpm, marks: 2, prompt: the speed at which the model must run }
  Qm: { unit: L/s, marks: 2, prompt: the discharge of the model }
  Pp: { unit: kW, marks: 2, prompt: the shaft power of the full-size pump }
hints:
  - The two heads and the scale fix the ratio of speeds. Everything else follows from that.
mistakes:
  - with: Nm = Np * sqrt(Hm / Hp) / scale
    say: The model is the smaller machine, so it must turn faster for the same blade speed.
  - with: Qm = Qp * (Nm / Np) / scale^2
    say: Discharge goes with $ND^3$.
examples:
  - given: { scale: 5, Np: 420 rpm, Hp: 30 m, Qp: 2.4 m3/s, Hm: 12 m, Pm: 9 kW }
    answers: { Nm: 1328.157 rpm, Qm: 60.71573 L/s, Pp: 889.3906 kW }
