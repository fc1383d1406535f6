title: When slip is negative
tags: [pumps, reciprocating, slip, concept]
level: 2
text: |
  A test on a reciprocating pump with no air vessels shows a negative slip.
ask:
  meaning:
    prompt: What does that say about the pump?
    options:
      - text: Its coefficient of discharge is more than one.
        right: true
        why: Slip is the theoretical discharge less the actual one, so more is delivered than the piston sweeps.
      - text: Its efficiency is more than 100 %.
        why: The extra water is lifted by energy that the piston gave to the suction column earlier in the stroke.
      - text: Its net flow runs from the tank back to the sump.
        why: That would make the actual discharge negative and the slip more than 100 %.
      - text: Its valves leak more than usual.
        why: Leakage lowers the actual discharge, which makes the slip more positive.
  causes:
    prompt: Which conditions favour negative slip?
    marks: 2
    multiple: true
    options:
      - text: A long suction pipe
        right: true
        why: A long column has the momentum to force the delivery valve open as the piston slows.
      - text: A short delivery pipe with a low lift
        right: true
        why: Little pressure then holds the delivery valve shut.
      - text: A high speed
        right: true
        why: The acceleration head grows with the square of the speed.
      - text: A worn piston seal
        why: Water leaks back past it, which adds positive slip.
      - text: A high delivery head
        why: It holds the delivery valve shut against the suction column, and drives more leakage.
hints:
  - Think of the pressure in the cylinder at the end of the suction stroke, while the water in the suction pipe is being slowed.
