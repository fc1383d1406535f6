title: One vane or a wheel of vanes
tags: [jets, series-of-vanes, efficiency, concept]
level: 2
text: |
  A jet of speed $V$ drives first a single flat plate that moves away along the jet, and then a wheel of closely spaced
  flat plates. All the plates are normal to the jet and move at the same speed $u$.
ask:
  reason:
    prompt: Why is the force on the wheel the greater?
    options:
      - text: More water strikes it each second.
        right: true
        why: The wheel catches the nozzle's whole flow, $\rho a V$. The single plate gets only $\rho a (V - u)$.
      - text: Each kilogram of water loses more velocity.
        why: In both cases the water is slowed from $V$ to $u$ along the jet.
      - text: The water meets it at a higher relative velocity.
        why: The relative velocity is $V - u$ in both cases.
      - text: The jet reaches it at a higher pressure.
        why: A free jet is at atmospheric pressure.
  best:
    prompt: Match each arrangement with the plate speed that gives it the most power.
    marks: 2
    match:
      - item: The single plate
        text: One third of the jet's speed
        why: Its power goes with $u(V - u)^2$.
      - item: The wheel of plates
        text: Half the jet's speed
        why: Its power goes with $u(V - u)$.
      - text: Two thirds of the jet's speed
        why: Both arrangements are past their best by then.
      - text: The full speed of the jet
        why: The water would not catch the plates, and there would be no force.
hints:
  - Force is the mass that strikes each second times its change of velocity. Look at each factor in turn.
