title: The shapes of the main characteristic curves
tags: [pumps, concept, characteristic-curves, affinity-laws]
level: 1
text: The main characteristic curves show how a pump's performance changes with its speed $N$. Take corresponding points at every speed.
ask:
  shapes:
    prompt: Match each quantity with the shape of its graph against speed.
    marks: 2
    match:
      - { item: Discharge, text: A straight line through the origin, why: Every velocity in the impeller goes with $N$. }
      - { item: Head, text: A parabola through the origin, why: 'Head is a product of two velocities, and goes with $N^2$.' }
      - { item: Shaft power, text: A cubic through the origin, why: 'Power goes with discharge times head, and so with $N^3$.' }
      - { item: Efficiency, text: A nearly level line, why: The velocity triangles keep their shape. }
      - { text: A falling hyperbola, why: None of these quantities falls as the speed rises. }
