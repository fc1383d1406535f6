title: A Pelton turbine loses its load
tags: [turbines, pelton, governing, concept]
level: 2
text: |
  A Pelton turbine at the foot of a long penstock has a spear and a jet deflector. Its generator is suddenly disconnected
  from the grid, and the set is then shut down.
ask:
  events:
    prompt: Put the events in order.
    marks: 2
    order:
      - text: The runner begins to speed up.
        why: The jet's torque is no longer balanced by the generator's.
      - text: The deflector swings into the jet.
        why: It takes the jet off the buckets within a second or two, without changing the flow in the penstock.
      - text: The spear finishes closing the nozzle.
        why: It must close slowly, or water hammer would endanger the penstock.
      - text: The braking jet brings the runner to rest.
        why: With the driving jet gone, the brake shortens a long coast.
hints:
  - The runner must be relieved quickly, but the water in the penstock must be stopped slowly.
