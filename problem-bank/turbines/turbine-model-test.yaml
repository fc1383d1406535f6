title: From a model turbine to its prototype
tags: [turbines, similarity, model-test]
level: 2
given:
  scale: 4 to 10 step 1
  Hm: 5 to 14 m step 0.5
  Qm: 120 to 320 L/s step 10
  efficiency: 0.84 to 0.91 step 0.01
  Pm: { formula: 'efficiency * water_power(Qm, Hm)', unit: kW, step: 0.1 }
  shape: 150 to 240 step 10
  Nm: { formula: 'shape * Hm[m]^(5/4) / sqrt(Pm[kW]) * 1 rpm', unit: rpm, step: 10 }
  Hp: 40 to 110 m step 2
text: |
  A Francis turbine for a net head of {{ Hp }} is to be {{ scale }} times the size of its model. At its best efficiency
  under a net head of {{ Hm }}, the model runs at {{ Nm }}, passes {{ Qm }} and gives {{ Pm }}. Assume that the full-size
  turbine works with similar velocity triangles and the same efficiency.
steps:
  - Ratio of velocities: kV = sqrt(Hp / Hm)
    note: Similar triangles keep every velocity in proportion to $\sqrt{H}$.
  - Speed of the prototype: Np = Nm * kV / scale
    note: Blade speed goes with $ND$, so a larger runner turns more slowly.
  - Discharge of the prototype: Qp = Qm * kV * scale^2
    also: Qp = Qm * (Np / Nm) * scale^3
    note: Discharge is a velocity times an area.
  - Power of the prototype: Pp = Pm * kV^3 * scale^2
    also:
      - Pp = Pm * (Np / Nm)^3 * scale^5
      - Pp = Pm * (Qp / Qm) * (Hp / Hm)
    note: At equal efficiency, power goes with discharge times head.
ask:
  Np: { unit: rpm, marks: 2, prompt: the speed of the full-size turbine }
  Qp: { unit: m3/s, marks: 2, prompt: its discharge }
  Pp: { unit: MW, marks: 2, prompt: its shaft power }
symbols:
  scale: k_D
mistakes:
  - with: Np = Nm * kV
    say: That holds for one machine under two heads. A larger runner reaches the same blade speed in fewer revolutions.
  - with: Qp = Qm * kV * scale^3
    say: The cube of the size goes with the ratio of rotational speeds. With the ratio of velocities it is the square.
  - with: kV = Hp / Hm
    say: Velocities go with the square root of the head.
hints:
  - Keep $H/(N^2 D^2)$, $Q/(N D^3)$ and $P/(N^3 D^5)$ the same for both machines.
examples:
  - given: { scale: 8, Hm: 6 m, Nm: 600 rpm, Qm: 200 L/s, Pm: 9.9 kW, Hp: 60 m }
    answers: { Np: 237.1708 rpm, Qp: 40.47715 m3/s, Pp: 20.03619 MW }
