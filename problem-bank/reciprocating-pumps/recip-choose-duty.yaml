title: Duties that call for a reciprocating pump
tags: [pumps, reciprocating, selection, concept]
level: 2
text: |
  An engineer must choose between reciprocating and centrifugal pumps for several duties.
ask:
  duties:
    prompt: For which duties is a reciprocating pump the better choice?
    marks: 2
    multiple: true
    options:
      - text: Raising a boiler to 200 bar for a pressure test, with a trickle of water
        right: true
        why: A plunger reaches a very high pressure at a tiny discharge, where an impeller would be hopelessly inefficient.
      - text: Dosing an exact small flow of chemical into a main whose pressure varies
        right: true
        why: Each stroke delivers the same volume, almost whatever the pressure.
      - text: Lifting 3 m³/s of river water through 6 m for irrigation
        why: A large discharge at a low head would need enormous cylinders. It suits a rotodynamic pump.
      - text: Moving raw sewage that carries rags and grit through a low lift
        why: Rags would hold the valves open and grit would score the cylinder. An open impeller passes them.
      - text: Circulating water quietly and steadily round a heating system
        why: A small centrifugal pump gives a smooth flow at a low head with little upkeep.
hints:
  - For each duty, ask whether the head or the discharge is the hard part, and whether the liquid is clean.
