title: Reading an indicator diagram
tags: [pumps, reciprocating, indicator-diagram, concept]
level: 2
text: |
  An indicator diagram plots the pressure head in a pump's cylinder against the position of the piston, which moves with
  simple harmonic motion. With static heads alone it is a rectangle.
ask:
  shapes:
    prompt: Match each change with its effect on the diagram.
    marks: 2
    match:
      - item: Allowing for the acceleration of the water in the pipes
        text: The lines of the two strokes tilt, and the area is unchanged.
        why: The work spent in speeding the water up is returned as it slows.
      - item: Allowing for friction in the pipes
        text: The lines of the two strokes bulge outwards, and the area grows.
        why: Friction is zero at the ends of a stroke and greatest in the middle.
      - item: Raising the delivery tank
        text: The top line moves up, and the bottom line stays.
        why: The delivery stroke lies above the atmospheric line by the delivery head.
      - item: Lowering the level in the sump
        text: The bottom line moves down, and the top line stays.
        why: The suction stroke lies below the atmospheric line by the suction head.
      - text: The lines of the two strokes bulge inwards, and the area shrinks.
        why: That would need friction to help the piston, and it always opposes the flow.
hints:
  - The area is the work done in a revolution. Where in a stroke is the velocity greatest, and where the acceleration?
