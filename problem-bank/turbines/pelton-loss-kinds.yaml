title: Where a Pelton plant loses energy
tags: [turbines, pelton, losses, concept]
level: 2
text: |
  The overall efficiency of a Pelton turbine is taken on its net head. It is the product of the volumetric, hydraulic and
  mechanical efficiencies.
ask:
  losses:
    prompt: Match each loss with the quantity that it directly lowers.
    marks: 2
    match:
      - item: Friction in the penstock
        text: The net head
        why: It happens before the turbine, and is the gap between the gross and the net head.
      - item: Water that misses the buckets
        text: The volumetric efficiency
        why: Part of the discharge does no work at all.
      - item: Kinetic energy of the water that leaves the buckets
        text: The hydraulic efficiency
        why: The water reaches the runner but does not give up all its head.
      - item: Friction in the bearings
        text: The mechanical efficiency
        why: The runner has received this power, but the shaft does not deliver it.
      - text: The gross head
        why: That is a difference of levels, which no loss changes.
hints:
  - Ask of each loss whether it happens before the nozzle, in the water, or after the runner has taken the power.
