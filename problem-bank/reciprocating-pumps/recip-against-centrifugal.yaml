title: Reciprocating and centrifugal pumps compared
tags: [pumps, reciprocating, selection, concept]
level: 1
text: |
  An engineer compares a reciprocating pump with a single-stage centrifugal pump of about the same power.
ask:
  claims:
    prompt: Which statements are true of the reciprocating pump?
    marks: 2
    multiple: true
    options:
      - text: It suits a smaller discharge at a higher head.
        right: true
        why: The head is limited only by strength and power, while the swept volume limits the discharge.
      - text: Its delivery pulsates more.
        right: true
        why: The flow follows the piston's velocity, whereas an impeller delivers steadily.
      - text: It needs a relief valve in case the delivery is shut.
        right: true
        why: With nowhere for the water to go, the pressure rises until something stalls or bursts.
      - text: It runs at a higher shaft speed.
        why: Acceleration heads and the valves keep it slow, so it usually needs gears or a belt.
      - text: It has fewer wearing parts.
        why: Valves, rings, packing and the crank mechanism all wear. A centrifugal pump has one rotating assembly.
      - text: It is lighter and takes less floor space.
        why: A slow machine must be larger and heavier to handle the same power.
hints:
  - Think about what limits the speed of a piston, and what limits the head of an impeller.
