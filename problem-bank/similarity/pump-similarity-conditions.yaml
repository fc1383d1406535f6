title: When the similarity laws apply
tags: [pumps, concept, similarity, models]
level: 2
text: A small model and a large pump are geometrically similar. They run at different speeds, at corresponding points of their characteristics.
ask:
  same:
    prompt: Neglecting the effects of viscosity, which of these must be the same for both?
    multiple: true
    marks: 2
    options:
      - { text: The angles of the velocity triangles, right: true, why: That is what corresponding points means. }
      - { text: '$Q/(ND^3)$', right: true, why: It measures the velocity of flow against the blade speed. }
      - { text: '$gH/(ND)^2$', right: true, why: It measures the head against the square of the blade speed. }
      - { text: The speed of the impeller's rim, why: 'The triangles need the same shape, not the same size.' }
      - { text: '$Q/(ND^2)$', why: 'This is a length, and grows with the size of the pump.' }
  scale:
    prompt: In practice the large pump is usually a little more efficient. Why?
    options:
      - { text: Its surfaces are relatively smoother, right: true, why: 'With that, finer relative clearances and a higher Reynolds number, it loses a smaller share.' }
      - { text: Its specific speed is a good deal higher, why: Similar pumps at corresponding points share one specific speed. }
      - { text: Its vanes are set at better angles, why: Geometric similarity makes the angles equal. }
      - { text: It has no hydraulic losses, why: 'It has the same kinds of loss, in slightly smaller proportion.' }
