title: The water's path through a pump installation
tags: [pumps, concept, centrifugal, construction]
level: 1
text: A centrifugal pump with a volute casing stands above a sump and fills an overhead tank.
ask:
  path:
    prompt: Put these in the order in which the water passes them.
    marks: 2
    order:
      - { text: Strainer, why: Debris is stopped before it can reach anything that moves. }
      - { text: Foot valve, why: 'It sits just above the strainer, at the bottom of the suction pipe.' }
      - { text: Eye of the impeller, why: The suction pipe leads to the centre of the impeller. }
      - { text: Tips of the vanes, why: The water moves outward between the vanes. }
      - { text: Volute, why: It gathers the water from the whole rim. }
      - { text: Delivery valve, why: It controls the flow on the high-pressure side. }
