title: The signs and effects of cavitation
tags: [pumps, concept, cavitation]
level: 1
text: An engineer suspects that a pump on cold water is cavitating badly.
ask:
  signs:
    prompt: Which observations would support that?
    multiple: true
    options:
      - { text: A crackling noise like gravel in the casing, right: true, why: It is the sound of bubbles collapsing. }
      - { text: More vibration than usual, right: true, why: The cavities form and collapse unevenly round the impeller. }
      - { text: Head and efficiency below the maker's curves, right: true, why: Vapour blocks part of the passages between the vanes. }
      - { text: An unusually high absolute pressure at the inlet, why: Cavitation needs a low pressure there. }
      - { text: More discharge than the maker's curve gives at that head, why: Vapour chokes the flow. }
  damage:
    prompt: The pump is opened. Which damage is typical of cavitation?
    options:
      - { text: Rough pits near the inlet of the vanes, right: true, why: The bubbles collapse there as the pressure recovers. }
      - { text: Smooth polished grooves that follow the flow, why: That is wear by sand. }
      - { text: An even coat of rust on all wetted surfaces, why: 'That is corrosion, while cavitation attacks small areas.' }
      - { text: A hard layer of scale in the volute, why: 'That is a deposit, while cavitation removes metal.' }
