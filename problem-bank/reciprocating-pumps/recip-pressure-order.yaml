title: Cylinder pressure round the cycle
tags: [pumps, reciprocating, acceleration-head, concept]
level: 2
text: |
  A single-acting pump with no air vessels lifts water from a sump below it to a tank far above it. The acceleration heads
  are appreciable, but each is smaller than the static head on its own side. Neglect friction.
ask:
  pressures:
    prompt: Put these instants in order, from the lowest pressure in the cylinder to the highest.
    marks: 2
    order:
      - text: Start of the suction stroke
        why: The suction lift and the acceleration of the column both lower the pressure. Separation is most likely here.
      - text: Middle of the suction stroke
        why: There is no acceleration, so only the lift lowers the pressure.
      - text: End of the suction stroke
        why: The slowing column presses on the piston, though here not enough to reach atmospheric pressure.
      - text: End of the delivery stroke
        why: The column tends to run on, which takes the acceleration head off the delivery head.
      - text: Start of the delivery stroke
        why: The piston must both support the column and speed it up.
hints:
  - At the start of each stroke the piston must speed the water up, and at the end the water must slow down.
