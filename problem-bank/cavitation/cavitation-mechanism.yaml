title: How cavitation damages a pump
tags: [pumps, concept, cavitation]
level: 1
text: A pump is set too high above its sump, and after some months its impeller is found to be damaged.
ask:
  events:
    prompt: Put the events in order.
    marks: 2
    order:
      - { text: The local pressure falls to the vapour pressure, why: 'Lift, friction and acceleration all lower it.' }
      - { text: Bubbles of vapour form, why: The water boils without being heated. }
      - { text: The flow carries the bubbles to where the pressure is higher, why: The pressure rises along the vanes. }
      - { text: The bubbles collapse, why: The vapour condenses and water rushes in. }
      - { text: Repeated shocks break grains from the metal, why: The surface fails by fatigue. }
  place:
    prompt: Where do the bubbles first form?
    options:
      - { text: Near the inlet edges of the vanes, right: true, why: The water has sped up there but has not yet been given any head. }
      - { text: In the delivery branch, why: The pressure is highest there. }
      - { text: At the widest part of the volute, why: 'The water there is slow, and at high pressure.' }
      - { text: At the surface of the sump, why: That is at atmospheric pressure. }
