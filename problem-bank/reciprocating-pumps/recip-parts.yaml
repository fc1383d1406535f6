title: Parts of a reciprocating pump
tags: [pumps, reciprocating, parts, concept]
level: 1
text: |
  A motor drives a single-acting piston pump, which lifts water from a sump to a tank.
ask:
  parts:
    prompt: Match each part with what it does.
    marks: 2
    match:
      - item: Crank and connecting rod
        text: Turns rotation into motion to and fro
        why: The stroke is twice the radius of the crank.
      - item: Suction valve
        text: Lets water into the cylinder and stops its return to the sump
        why: It opens when the pressure in the cylinder falls below that in the suction pipe.
      - item: Delivery valve
        text: Lets water out of the cylinder and stops its return from the tank
        why: It opens when the pressure in the cylinder rises above that in the delivery pipe.
      - item: Air vessel
        text: Evens out the flow in a pipe
        why: Its cushion of air lets it take in and give out water as the flow of the piston rises and falls.
      - text: Turns the water's velocity into pressure in a widening passage
        why: That is the casing of a centrifugal pump. A piston raises the pressure directly.
hints:
  - Follow the water through one revolution of the crank.
