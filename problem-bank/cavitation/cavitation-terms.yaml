title: NPSH and Thoma's factor
tags: [pumps, concept, cavitation, npsh, thoma]
level: 1
text: Several quantities are used to judge whether a pump will cavitate. NPSH stands for net positive suction head.
ask:
  terms:
    prompt: Match each quantity with its meaning.
    marks: 2
    match:
      - { item: NPSH available, text: The absolute total head at the inlet less the head of the vapour pressure, why: The installation and the liquid decide it. }
      - { item: NPSH required, text: The least margin of head at the inlet with which the pump works properly, why: The maker finds it by test at each discharge. }
      - { item: Thoma's factor, text: The NPSH as a share of the pump's head, why: 'It is a pure number, which is compared with a critical value.' }
      - { item: Vapour pressure, text: The pressure at which the liquid boils at its present temperature, why: It rises steeply with temperature. }
      - { text: The height of the pump above the sump, why: 'That is the suction lift, one of the things that reduce the NPSH available.' }
  flow:
    prompt: The delivery valve is opened further, and the discharge rises above its design value. What happens?
    options:
      - { text: The NPSH available falls and the NPSH required rises, right: true, why: Faster water loses more in the suction pipe and drops further in pressure at the vanes. }
      - { text: The NPSH available rises and the NPSH required falls, why: Both move the other way. }
      - { text: Both fall, why: The pump needs more NPSH at a greater flow. }
      - { text: Both rise, why: 'Friction in the suction pipe grows, so less is available.' }
