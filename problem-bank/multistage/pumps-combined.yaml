title: Adding a second pump
tags: [pumps, concept, multistage, system-curve]
level: 2
text: A second, identical pump is to be added to an installation. The head of each falls steadily as its discharge rises.
ask:
  parallel:
    prompt: The pipeline has both a static head and friction. What does the second pump do to the discharge if it is put in parallel?
    options:
      - { text: It raises it by less than 100 %, right: true, why: 'More flow needs more head, so each pump moves back along its curve.' }
      - { text: It exactly doubles it, why: That needs a system whose head does not rise with the flow. }
      - { text: It more than doubles it, why: Neither pump can give more against a higher head. }
      - { text: It leaves it unchanged, why: 'The pair''s curve lies to the right of one pump''s, so the crossing moves.' }
  lift:
    prompt: At another site the static head is 1.3 times the shut-off head of one pump. Which arrangement delivers water?
    options:
      - { text: Series only, right: true, why: 'In series the shut-off head is doubled, and exceeds the lift.' }
      - { text: Parallel only, why: In parallel the shut-off head is still that of one pump. }
      - { text: Both, why: Pumps in parallel cannot exceed the shut-off head of one. }
      - { text: Neither, why: Two in series can reach twice the shut-off head of one. }
