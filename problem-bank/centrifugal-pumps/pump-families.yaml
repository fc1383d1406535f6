title: Rotodynamic and positive-displacement pumps
tags: [pumps, concept, classification]
level: 1
text: Pumps are classed as rotodynamic or positive-displacement by the way in which they give energy to a liquid.
ask:
  members:
    prompt: Which of these are rotodynamic?
    multiple: true
    options:
      - { text: A centrifugal pump, right: true, why: Its impeller adds angular momentum to a continuous stream. }
      - { text: An axial-flow propeller pump, right: true, why: Its blades add whirl to a stream that flows along the shaft. }
      - { text: A gear pump, why: 'It rotates, but it carries trapped pockets of liquid from inlet to outlet.' }
      - { text: A plunger pump, why: Each stroke pushes out a fixed volume. }
      - { text: A diaphragm pump, why: A flexing wall displaces the liquid from a closed chamber. }
  resistance:
    prompt: One pump of each class runs at constant speed, and its delivery valve is partly closed. What happens?
    options:
      - text: The rotodynamic pump's discharge falls; the other's hardly changes, and its pressure rises
        right: true
        why: An impeller gives a limited head, while a displacement pump moves its swept volume against whatever resists it.
      - text: The displacement pump's discharge falls; the other's hardly changes, and its pressure rises
        why: It is the displacement pump whose discharge is fixed by its size and speed.
      - text: Both discharges fall in the same proportion
        why: A displacement pump loses only a little more by leakage.
      - text: Neither discharge changes, since neither speed does
        why: A rotodynamic pump moves back along its head curve to a smaller discharge.
