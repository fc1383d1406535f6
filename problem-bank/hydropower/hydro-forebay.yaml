title: The forebay of a canal-fed plant
tags: [hydropower, components, forebay, concept]
level: 1
text: |
  An open canal brings water along a hillside to a forebay, from which the penstocks of a small plant run down.
ask:
  duties:
    prompt: What does the forebay do?
    marks: 2
    multiple: true
    options:
      - text: It supplies extra water for a short time when the load rises.
        right: true
        why: The canal takes time to respond, and the forebay bridges the gap.
      - text: It takes in the surplus when the load falls.
        right: true
        why: Its level rises, and a spillway passes what it cannot hold.
      - text: It lets silt settle before the water enters the penstocks.
        right: true
        why: The water slows in the wider basin.
      - text: It stores the wet season's flow for the dry season.
        why: It holds minutes or hours of flow. Seasonal storage needs a reservoir.
      - text: It raises the water above the level of the canal that feeds it.
        why: The canal flows by gravity, so in steady running the forebay can be no higher.
      - text: It regains the kinetic energy of the water that leaves the turbines.
        why: That is the draft tube, on the other side of the turbines.
hints:
  - A forebay is a small pond with a free surface at the top of the penstocks.
