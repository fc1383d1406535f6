title: The water's path through a high-head scheme
tags: [hydropower, components, concept]
level: 1
text: |
  A high-head scheme has a long pressure tunnel through a mountain, and Francis turbines in a power house in the next
  valley.
ask:
  path:
    prompt: Put these in the order in which the water reaches them, from the reservoir on.
    marks: 2
    order:
      - text: Intake
        why: Water leaves the reservoir through its screens and gates.
      - text: Headrace tunnel
        why: It runs almost level, so that it need stand only a modest pressure.
      - text: Junction with the surge tank
        why: The tank stands at the tunnel's lower end, as near to the turbines as the ground allows.
      - text: Penstock
        why: Most of the fall happens here.
      - text: Turbine
        why: The water gives up its head to the runner.
      - text: Draft tube
        why: It slows the water that leaves the runner.
      - text: Tailrace
        why: It returns the water to the river.
hints:
  - The surge tank protects the long tunnel from what happens in the short, steep pipe.
