title: The foot valve and strainer
tags: [pumps, concept, centrifugal, construction, priming]
level: 1
text: The suction pipe of a pump that stands above its sump ends in a foot valve and a strainer.
ask:
  valve:
    prompt: What is the foot valve for?
    options:
      - { text: To keep the pump full when it stops, right: true, why: 'It opens only upward, so the water cannot drain back to the sump.' }
      - { text: To regulate the discharge, why: It is a non-return valve with no setting. The delivery valve regulates the flow. }
      - { text: To let trapped air out of the casing, why: Air collects at the top and leaves by a vent there. }
      - { text: To raise the pressure at the pump's inlet, why: 'Like any fitting it loses head, which lowers that pressure.' }
  strainer:
    prompt: The strainer becomes partly choked with weed. What follows?
    multiple: true
    options:
      - { text: The pressure at the pump's inlet falls, right: true, why: More head is lost on the way to the inlet. }
      - { text: The discharge falls, right: true, why: The pump works against more resistance. }
      - { text: The static head rises, why: The static head depends only on the two water levels. }
      - { text: Cavitation becomes less likely, why: A lower inlet pressure is nearer to the vapour pressure. }
