title: What specific speed tells
tags: [pumps, concept, similarity, specific-speed]
level: 1
text: A pump's specific speed, $N_s = N\sqrt{Q}/H_m^{3/4}$, is worked out at its best efficiency point.
ask:
  shapes:
    prompt: Put these impellers in order of specific speed, lowest first.
    order:
      - { text: A narrow radial impeller, why: It gives much head and little flow. }
      - { text: A wide radial impeller, why: It passes more water at the same head. }
      - { text: A mixed-flow impeller, why: The water leaves partly along the shaft. }
      - { text: An axial propeller, why: It gives much flow and little head. }
  doubled:
    prompt: A pump is run at twice its former speed, again at best efficiency. What happens to its specific speed?
    options:
      - { text: It stays the same, right: true, why: 'The discharge doubles and the head is four times as great, and $2\sqrt{2}/4^{3/4} = 1$.' }
      - { text: It doubles, why: The discharge and the head change too. }
      - { text: 'It rises by a factor of $2\sqrt{2}$', why: 'That allows for the discharge, but not for the head.' }
      - { text: It halves, why: The changes above and below the line cancel exactly. }
