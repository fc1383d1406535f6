title: Finding a fault from its symptoms
tags: [pumps, concept, centrifugal, operation]
level: 2
text: Four pumps, each standing above its sump, are giving trouble. All run at their proper speed.
ask:
  faults:
    prompt: Match each report with its most likely cause.
    marks: 2
    match:
      - item: It works well once primed, but is empty again after every stop
        text: A leaking foot valve
        why: The water drains back to the sump.
      - item: It delivers nothing, the delivery gauge is steady at its highest, and the casing grows warm
        text: A shut valve in the delivery pipe
        why: The pump holds its shut-off head and churns the same water.
      - item: It rattles, and the suction gauge shows far more vacuum than usual
        text: A choked strainer
        why: The extra loss lowers the inlet pressure until the pump cavitates.
      - item: The flow comes in spurts with bubbles that persist, and the vacuum is less than usual
        text: A leaking joint in the suction pipe
        why: That pipe is below atmospheric pressure, so air is drawn in.
      - text: A leaking joint in the delivery pipe
        why: That would let water out, and would not affect the priming or the suction side in these ways.
