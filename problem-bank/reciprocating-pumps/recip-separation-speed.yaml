title: Greatest speed without separation
tags: [pumps, reciprocating, acceleration-head, separation]
level: 3
given:
  D: 100 to 200 mm step 5
  stroke_ratio: 1.4 to 2.2 step 0.1
  L: { formula: stroke_ratio * D, unit: mm, step: 10 }
  suction_ratio: 0.6 to 0.75 step 0.05
  ds: { formula: suction_ratio * D, unit: mm, step: 5 }
  delivery_ratio: 0.5 to 0.6 step 0.02
  dd: { formula: delivery_ratio * D, unit: mm, step: 5 }
  hs: 2.5 to 4.5 m step 0.1
  hd: 10 to 25 m step 1
  suction_run: 1 to 4 m step 0.5
  ls: { formula: hs + suction_run, unit: m, step: 0.5 }
  delivery_run: 2 to 15 m step 1
  ld: { formula: hd + delivery_run, unit: m, step: 1 }
  Hatm: 10.3 m
  Hsep: 2.2 to 2.8 m step 0.1
text: |
  A single-acting pump with no air vessels has a bore of {{ D }} and a stroke of {{ L }}, and its piston moves with simple
  harmonic motion. The suction lift is {{ hs }}, through a pipe {{ ls }} long and {{ ds }} in diameter. The delivery lift
  is {{ hd }}, through a pipe {{ ld }} long and {{ dd }} in diameter. The atmospheric head is {{ Hatm }} of water, and
  separation occurs if the absolute head in the cylinder falls to {{ Hsep }}. Treat each stroke by itself, with the valve
  of the other pipe shut.
steps:
  - Crank radius: r = L / 2
  - Acceleration head allowed in suction: has = Hatm - hs - Hsep
    note: The head is least at the start of the suction stroke, where the water is at rest and friction is zero.
  - Angular speed at that limit: has = ls / g * (D / ds)^2 * omega_s^2 * r
    unit: rad/s
  - Greatest speed for suction: omega_s = angular_speed(N_suc)
  - Acceleration head allowed in delivery: had = Hatm + hd - Hsep
    note: The head is least at the end of the delivery stroke, where the column tends to run on ahead of the piston. The lift helps to slow it.
  - Angular speed at this limit: had = ld / g * (D / dd)^2 * omega_d^2 * r
    unit: rad/s
  - Greatest speed for delivery: omega_d = angular_speed(N_del)
require:
  - abs(N_suc / N_del - 1) > 0.04
ask:
  N_suc: { unit: rpm, marks: 3, prompt: the speed at which separation would begin on the suction stroke }
  N_del: { unit: rpm, marks: 2, prompt: the speed at which it would begin on the delivery stroke }
  where:
    prompt: As the pump is speeded up, where does separation first occur?
    shuffle: false
    options:
      - { text: At the start of the suction stroke, when: N_suc < N_del, why: 'Separation begins here at {{ N_suc }}.' }
      - { text: At the end of the suction stroke, why: 'The column is slowing behind the piston, which raises the pressure.' }
      - { text: At the start of the delivery stroke, why: 'The piston is speeding the column up, so the pressure is at its highest.' }
      - { text: At the end of the delivery stroke, when: N_del < N_suc, why: 'Separation begins here at {{ N_del }}.' }
mistakes:
  - with: r = L
    say: The crank radius is half the stroke.
  - with: has = Hatm - hs
    say: Separation begins at the stated absolute head, before the pressure falls to zero.
  - with: had = hd - Hsep
    say: The separation head is absolute, so the atmosphere on the outlet counts as well as the lift.
hints:
  - For each stroke, find the point where the head in the cylinder is least, and set it to the separation head.
  - The acceleration head at the end of a stroke is $(l/g)(A/a)\,\omega^2 r$, where $A$ and $a$ are the areas of piston and pipe.
examples:
  - given: { D: 125 mm, L: 300 mm, ds: 80 mm, dd: 65 mm, hs: 3 m, hd: 15 m, ls: 6 m, ld: 30 m, Hatm: 10.3 m, Hsep: 2.5 m }
    answers: { N_suc: 44.20641 rpm, N_del: 35.00825 rpm, where: At the end of the delivery stroke }
