title: Speed and shape of Pelton buckets
tags: [turbines, pelton, efficiency, concept]
level: 2
text: |
  A jet of fixed velocity drives a Pelton wheel. Neglect friction and windage.
ask:
  speeds:
    prompt: Match each bucket speed with what the wheel then gives.
    marks: 2
    match:
      - item: Zero
        text: The greatest torque, but no power
        why: The change of the water's momentum is greatest, but the force does not move.
      - item: Half the jet's speed
        text: The greatest power
        why: Power goes with $u(V_1 - u)$, and the water leaves with almost no velocity.
      - item: The jet's speed
        text: No torque and no power
        why: The water cannot catch the buckets. This is the ideal runaway speed.
      - text: The greatest torque and the greatest power
        why: Torque falls steadily as the speed rises, so the two peaks never coincide.
  angle:
    prompt: Why do the buckets turn the jet through about 165° and not 180°?
    options:
      - text: So that the leaving water clears the next bucket
        right: true
        why: Water sent straight back would strike the back of the following bucket and brake the wheel.
      - text: Because 165° gives the greatest change of momentum
        why: The change is greatest at 180°. The smaller angle gives up nearly 2 % of it.
      - text: So that the side thrusts on the shaft cancel
        why: The splitter and the symmetry of the bucket do that, at any angle.
      - text: So that the pressure in the bucket stays above vapour pressure
        why: The water runs over the bucket open to the air, at either angle.
hints:
  - The force on the buckets is proportional to the jet's speed less their own.
