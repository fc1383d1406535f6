title: Starting a centrifugal pump
tags: [pumps, concept, centrifugal, starting]
level: 1
text: A radial-flow pump stands above its sump. It has been drained, and its delivery valve is shut.
ask:
  sequence:
    prompt: Put the steps of starting it in order.
    marks: 2
    order:
      - { text: Fill the suction pipe and casing with the air vent open, why: The pump cannot lift water while it holds air. }
      - { text: Close the vent when water flows from it without bubbles, why: An open vent would let air back in or water out. }
      - { text: Switch on the motor, why: The pump must not run dry. }
      - { text: See that the delivery gauge has risen to the shut-off pressure, why: This shows that the pump is primed and up to speed. }
      - { text: Open the delivery valve gradually, why: 'The load comes on smoothly, before the trapped water can heat up.' }
  shut:
    prompt: Why is the valve kept shut while the motor runs up?
    options:
      - { text: The pump takes least power at no flow, right: true, why: The power of a radial-flow pump rises with discharge. }
      - { text: The pump is most efficient at no flow, why: With no discharge its efficiency is zero. }
      - { text: The pump develops no pressure at no flow, why: Its head is then at or near its greatest. }
      - { text: The pump takes no power at no flow, why: Friction and churning still take a good share of the rated power. }
