title: The parts of a centrifugal pump
tags: [pumps, concept, centrifugal, construction]
level: 1
text: A single-stage centrifugal pump is taken apart for overhaul.
ask:
  parts:
    prompt: Match each part with its job.
    marks: 2
    match:
      - { item: Impeller, text: Does work on the liquid, why: Its vanes are the only moving surfaces that drive the liquid. }
      - { item: Casing, text: Collects the liquid and turns velocity into pressure, why: Its passage widens toward the outlet. }
      - { item: Stuffing box, text: Seals the place where the shaft enters, why: Its packing keeps liquid in and air out. }
      - { item: Wearing ring, text: Limits the flow from the impeller's outlet back to its eye, why: 'It forms a narrow gap, and is replaced when worn.' }
      - { item: Bearings, text: Carry the weight and thrust of the rotor, why: They hold the impeller clear of the casing. }
      - { text: Stores liquid to smooth a pulsating flow, why: That is the air vessel of a reciprocating pump. }
