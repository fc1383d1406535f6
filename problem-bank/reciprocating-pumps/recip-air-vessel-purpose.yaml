title: What air vessels do
tags: [pumps, reciprocating, air-vessels, concept]
level: 1
text: |
  Large air vessels are fitted close to the cylinder on both the suction and the delivery pipe of a single-acting pump.
ask:
  effects:
    prompt: Which of these follow?
    marks: 2
    multiple: true
    options:
      - text: The flow in the long lengths of pipe becomes nearly steady.
        right: true
        why: The air is compressed when the piston gives more than the mean flow, and expands when it gives less.
      - text: Less work is spent on pipe friction.
        right: true
        why: Friction goes with the square of the velocity, so a steady flow loses less than a pulsating one of the same mean.
      - text: The pump can run faster before the water separates.
        right: true
        why: Only the short column between vessel and cylinder must still be accelerated.
      - text: The theoretical discharge in each revolution rises.
        why: That is the swept volume, which depends only on the bore and the stroke.
      - text: The static head on the pump falls.
        why: The static head is set by the levels of the sump and the tank.
      - text: The pump can draw water from more than 11 m below it.
        why: The atmosphere can still support only about 10.3 m of water.
hints:
  - An air vessel changes how the flow varies in time. Which quantities depend on that?
