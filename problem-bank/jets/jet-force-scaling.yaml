title: How a jet's force scales
tags: [jets, momentum, concept]
level: 2
text: |
  A jet of water strikes a fixed flat plate at right angles. The nozzle has no losses.
ask:
  changes:
    prompt: Match each change with its effect on the force.
    marks: 2
    match:
      - item: The head on the same nozzle is doubled.
        text: The force is doubled.
        why: The force is $\rho a V^2$, and $V^2$ is proportional to the head.
      - item: The jet's diameter is doubled, at the same velocity.
        text: The force is four times as great.
        why: The area, and so the mass flow, goes with the square of the diameter.
      - item: The jet's diameter is doubled, at the same discharge.
        text: The force falls to a quarter.
        why: The force is $\rho Q V$, and the velocity falls to a quarter.
      - item: The plate, already much wider than the jet, is doubled in area.
        text: The force is unchanged.
        why: The water already leaves along the plate, with no forward momentum left to lose.
      - text: The force is halved.
        why: None of these changes halves the product of mass flow and velocity.
hints:
  - Write the force as $\rho Q V$, and see what each change does to $Q$ and to $V$.
