title: Kinds of hydroelectric plant
tags: [hydropower, classification, concept]
level: 1
text: |
  Hydroelectric plants are classed by how they get and keep their water.
ask:
  kinds:
    prompt: Match each kind of plant with its description.
    marks: 2
    match:
      - item: Run-of-river
        text: Uses the flow as it comes, so that its output follows the seasons
        why: It has at most a small pond, and spills what it cannot use.
      - item: Storage
        text: Holds back the wet season's flow for use months later
        why: A large reservoir frees its output from the river's flow on the day.
      - item: Pumped-storage
        text: Uses more electricity than it generates
        why: It lifts its own water when demand is low, and loses some energy each way.
      - item: Tidal
        text: Generates at hours that shift by about 50 minutes each day
        why: Its head comes from the tides, which follow the moon.
      - text: Draws its energy from the rise and fall of wind-driven waves
        why: That is a wave-power device, which impounds no river or tide.
hints:
  - Ask of each plant where its head comes from, and for how long it can hold its water.
