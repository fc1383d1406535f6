title: Which target feels the greatest force
tags: [jets, momentum, concept]
level: 1
text: |
  The same jet of water is aimed in turn at five smooth targets.
ask:
  forces:
    prompt: Put the targets in order, from the least force in the direction of the jet to the greatest.
    marks: 2
    order:
      - text: A single flat plate, normal to the jet, moving away at half the jet's speed
        why: Half the mass arrives and loses half its speed, which gives $0.25\,\rho a V^2$.
      - text: A fixed flat plate at 45° to the jet
        why: The force along the jet is $\rho a V^2 \sin^2\theta$, which is $0.5\,\rho a V^2$.
      - text: A fixed flat plate, normal to the jet
        why: All the forward momentum is destroyed, which gives $\rho a V^2$.
      - text: A fixed vane that turns the jet through 120°
        why: The water leaves with half its speed reversed, which gives $1.5\,\rho a V^2$.
      - text: A fixed cup that turns the jet through 180°
        why: The momentum is wholly reversed, which gives $2\,\rho a V^2$.
hints:
  - Write each force as a multiple of $\rho a V^2$.
