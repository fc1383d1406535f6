title: How a surge tank responds
tags: [hydropower, surge-tank, concept]
level: 2
text: |
  An open surge tank stands where a long pressure tunnel from a reservoir meets the penstocks. The plant has been running
  steadily at part load.
ask:
  rejection:
    prompt: The turbine gates close suddenly. What does the level in the tank do?
    options:
      - text: It rises above the reservoir's level, then swings and settles.
        right: true
        why: The tunnel's water keeps coming and climbs the tank until the extra head stops it. Friction damps the swings.
      - text: It falls below its running level, then swings and settles.
        why: That happens when the gates open and the turbines draw on the tank.
      - text: It rises smoothly to the reservoir's level and goes no higher.
        why: The water in the tunnel is still moving when the levels are equal, so it overshoots.
      - text: It stays where it was, while the tunnel's flow stops at once.
        why: Stopping that mass at once would take the very pressure that the tank is there to prevent.
  steady:
    prompt: Where did the level in the tank stand while the plant ran steadily?
    options:
      - text: A little below the reservoir's level
        right: true
        why: It shows the pressure head at the end of the tunnel, after friction has taken its share.
      - text: Exactly at the reservoir's level
        why: That is so only when nothing flows.
      - text: A little above the reservoir's level
        why: Water does not flow steadily towards a higher head.
      - text: At the level of the tailwater
        why: Nearly all the head is still there. It is given up in the turbines.
hints:
  - The tunnel holds thousands of tonnes of moving water, and the tank acts as a piezometer at its end.
