title: Throttling a displacement pump and a rotodynamic pump
tags: [pumps, reciprocating, positive-displacement, concept]
level: 2
text: |
  A piston pump and a radial-flow centrifugal pump each run at a constant speed. A valve in the delivery pipe of each is
  slowly closed halfway.
ask:
  piston:
    prompt: What happens at the piston pump?
    options:
      - text: The discharge hardly changes, and the pressure rises.
        right: true
        why: A positive-displacement pump moves its swept volume in every stroke, at whatever pressure that takes.
      - text: The discharge falls sharply, and the pressure rises a little.
        why: That needs the water to be able to stay behind in the pump, and a piston leaves it no room.
      - text: The discharge and the pressure both fall.
        why: The same flow must pass a smaller opening, which takes more pressure.
      - text: The discharge rises, and the pressure hardly changes.
        why: At a fixed speed the swept volume in each second is fixed.
  centrifugal:
    prompt: What happens at the centrifugal pump?
    options:
      - text: The discharge falls, and the head moves towards its shut-off value.
        right: true
        why: A rotodynamic pump gives the water momentum, and the head that it can develop is limited by its blade speed.
      - text: The discharge is unchanged, and the head rises until the water is forced through.
        why: An impeller traps no fixed volume. Its passages are open from inlet to outlet.
      - text: The discharge rises, because the water moves faster through the valve.
        why: The valve adds resistance, so the operating point moves to a smaller discharge.
      - text: The discharge and the head both fall to half.
        why: The pump stays on its curve, whose head is high at small discharges.
hints:
  - Which of the two pumps traps a fixed volume in each revolution?
