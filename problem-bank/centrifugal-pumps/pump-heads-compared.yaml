title: Static, manometric and Euler head
tags: [pumps, concept, centrifugal, heads]
level: 1
text: A pump lifts water steadily from an open sump below it to an open tank above it, through pipes with friction.
ask:
  sizes:
    prompt: Put these heads in order, smallest first.
    order:
      - { text: The suction lift, why: It is only the height from the sump to the pump. }
      - { text: The static head, why: It adds the height from the pump to the tank. }
      - { text: The manometric head, why: It adds the losses in the pipes and at the exit. }
      - { text: The Euler head, why: It adds the hydraulic losses inside the pump. }
  moved:
    prompt: The pump is lowered by 1 m, with the same water levels, discharge and total pipe losses. What happens to the manometric head?
    options:
      - { text: It stays the same, right: true, why: The metre taken from the suction lift is added to the delivery head. }
      - { text: It falls by 1 m, why: 'The suction lift falls, but the delivery head rises by as much.' }
      - { text: It rises by 1 m, why: 'The delivery head rises, but the suction lift falls by as much.' }
