title: Why air defeats a centrifugal pump
tags: [pumps, concept, centrifugal, priming]
level: 2
text: A centrifugal pump stands 3 m above its sump. It is started with its casing full of air, runs at full speed, and lifts no water.
ask:
  reason:
    prompt: Why does it fail?
    options:
      - text: It develops about its usual head, but in metres of air, which is a tiny pressure
        right: true
        why: The rise in pressure is $\rho g H$, and air is about 800 times less dense than water. A head of 40 m of air lifts about 5 cm of water.
      - text: Its head, in metres of the fluid in the casing, is about 800 times smaller than usual
        why: The Euler head, $V_{w2} u_2/g$, does not contain the density. It is the pressure that is smaller.
      - text: The air is too viscous to pass between the vanes
        why: Air passes easily. Its dynamic viscosity is far below that of water.
      - text: The atmosphere cannot support 3 m of water
        why: It can support about 10 m, if the pump lowers the pressure enough.
  cure:
    prompt: Which of these would prime it?
    multiple: true
    options:
      - { text: 'Filling the casing and suction pipe against a foot valve, with the air vent open', right: true, why: The water drives the air out through the vent. }
      - { text: 'Drawing the air from the top of the casing with a vacuum pump, with the delivery valve shut', right: true, why: The atmosphere then pushes water up from the sump. }
      - { text: Running it 10 % faster, why: That adds only 21 % to a pressure that is many times too small. }
      - { text: Opening the delivery valve wide and leaving it to run, why: 'The air stays in the casing, and the seals overheat with no water to cool them.' }
