title: Parts of a Pelton turbine
tags: [turbines, pelton, parts, concept]
level: 1
text: |
  A Pelton turbine takes water from a penstock and discharges it to a tailrace.
ask:
  parts:
    prompt: Match each part with what it does.
    marks: 2
    match:
      - item: Nozzle
        text: Turns the water's pressure into velocity
        why: The whole net head becomes the speed of the jet, less a small loss.
      - item: Spear
        text: Sets the discharge by changing the area of the opening
        why: It moves along the nozzle's axis, and the jet keeps nearly the same speed.
      - item: Splitter
        text: Divides the jet into two equal streams
        why: The side thrusts of the two halves then cancel.
      - item: Casing
        text: Stops splashing and leads the spent water away
        why: It holds no pressure and plays no part in the transfer of energy.
      - item: Braking jet
        text: Brings the runner to rest after shut-down
        why: It strikes the backs of the buckets.
      - text: Regains pressure from the water that leaves the runner
        why: That is a draft tube, which only a reaction turbine has.
hints:
  - Follow the water from the penstock to the tailrace.
