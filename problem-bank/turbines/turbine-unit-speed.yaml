title: Unit speed, and the head for a synchronous speed
tags: [turbines, similarity]
level: 1
given:
  N1: 150 to 600 rpm step 5
  H1: 20 to 150 m step 1
  fall: 0.55 to 0.8 step 0.01
  H2: { formula: fall * H1, unit: m, step: 1 }
  gain: 1.12 to 1.35 step 0.01
  poles: { formula: '2 * round(3000 / (gain * N1[rpm]))', step: 2 }
  N3: { formula: 6000 rpm / poles, unit: rpm, figures: 4 }
text: |
  A turbine is most efficient at {{ N1 }} under a head of {{ H1 }}. In a dry season the head falls to {{ H2 }}. A turbine
  of the same size and design is proposed for another site, where its generator must turn at {{ N3 }}.
steps:
  - Unit speed: Nu = N1 / sqrt(H1)
    note: This is the speed under a head of 1 m. One runner has the same unit speed at its best efficiency under any head.
  - Best speed in the dry season: N2 = Nu * sqrt(H2)
  - Head that suits the other site: N3 = Nu * sqrt(H3)
require:
  - N3 > 1.08 * N1
symbols:
  Nu: N_u
ask:
  Nu: { unit: rpm/m^0.5, marks: 2 }
  N2: { unit: rpm, marks: 1 }
  H3: { unit: m, marks: 2, prompt: the head under which the second turbine would be most efficient }
hints:
  - At the best efficiency, the speed of the runner keeps its ratio to $\sqrt{2gH}$.
mistakes:
  - with: N2 = N1 * H2 / H1
    say: The speed goes as the square root of the head.
  - with: H3 = H1 * N3 / N1
    say: The head goes as the square of the speed.
examples:
  - given: { N1: 300 rpm, H1: 50 m, H2: 32 m, N3: 375 rpm }
    answers: { Nu: 42.42641 rpm/m^0.5, N2: 240 rpm, H3: 78.125 m }
