title: Placing and keeping an air vessel
tags: [pumps, reciprocating, air-vessels, concept]
level: 2
text: |
  A piston pump sends water through a long delivery pipe, which is to be protected by an air vessel.
ask:
  place:
    prompt: Where should the vessel be connected?
    options:
      - text: Just after the delivery valve
        right: true
        why: All the water between the cylinder and the vessel still pulsates, so that length should be as short as possible.
      - text: Halfway along the pipe
        why: The first half of the pipe would still have to be accelerated on every stroke.
      - text: Just before the pipe's outlet
        why: Nearly the whole column would still pulsate.
      - text: On the cylinder, between the two valves
        why: The air would expand and shrink with the piston, and little water would be pumped.
  flooded:
    prompt: Over some months the air dissolves and the vessel fills with water. What is then noticed?
    options:
      - text: The pressure swings widely and the pipe knocks.
        right: true
        why: Water is almost incompressible, so the cushion has gone and the acceleration heads return.
      - text: The flow is steadier than before.
        why: It was the air, not the water, that took up the pulses.
      - text: The pump loses its prime and stops delivering.
        why: The cylinder and the suction pipe are still full of water.
      - text: The pump takes less power for the same delivery.
        why: A pulsating flow loses more to friction than a steady one.
hints:
  - The vessel steadies only the water on the side away from the pump, and only while it holds something springy.
